"use server";

import { userAction } from "@/lib/web/action";
import { createWorkspace } from "@/lib/workspaces/service";

export const createWorkspaceAction = userAction(async (ctx, form) => {
  const { slug } = await createWorkspace(ctx, form);
  return { notice: "Workspace created", redirectTo: `/w/${slug}` };
});
