import { type WorkspaceRole, workspaceRoles } from "@slipway/db/schema";
import { z } from "zod";
import { id } from "@/lib/core/fields";

export interface Member {
  /** The user's id. */
  id: string;
  name: string;
  email: string;
  image: string | null;
  role: WorkspaceRole;
  joinedAt: Date;
}

export const memberSchema = z.object({ userId: id });

export const changeRoleSchema = memberSchema.extend({ role: z.enum(workspaceRoles) });
