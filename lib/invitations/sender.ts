import type { WorkspaceRole } from "@slipway/db/schema";
import { reaches, roleMay } from "@/lib/core/permissions";
import type { Member } from "@/lib/members/schemas";

/** An invitation is worth no more than its sender's present role. */
export function couldSend(sender: Member | undefined, role: WorkspaceRole): boolean {
  return (
    sender !== undefined && roleMay(sender.role, "member.invite") && reaches(sender.role, role)
  );
}
