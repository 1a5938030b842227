import type { WorkspaceRole } from "@slipway/db/schema";

export const roleNames: Record<WorkspaceRole, string> = {
  member: "Member",
  admin: "Admin",
  owner: "Owner",
};
