import type { WorkspaceRole } from "@slipway/db/schema";
import { z } from "zod";
import type { Workspace } from "@/lib/core/context";
import { clearable, line, slug } from "@/lib/core/fields";

export interface Membership {
  workspace: Workspace;
  role: WorkspaceRole;
}

export const createWorkspaceSchema = z.strictObject({
  name: line(80).min(1),
  slug: clearable(slug),
});

export const updateWorkspaceSchema = createWorkspaceSchema.extend({ slug }).partial();

export const deleteWorkspaceSchema = z.object({ confirmation: line(100) });
