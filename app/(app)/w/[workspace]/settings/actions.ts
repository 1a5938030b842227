"use server";

import { leaveWorkspace, transferOwnership } from "@/lib/members/service";
import { workspaceAction } from "@/lib/web/action";
import { deleteWorkspace, updateWorkspace } from "@/lib/workspaces/service";

export const updateWorkspaceAction = workspaceAction(async (ctx, form) => {
  const { slug } = await updateWorkspace(ctx, form);
  return {
    notice: "Workspace saved",
    redirectTo: slug === ctx.workspace.slug ? undefined : `/w/${slug}/settings`,
  };
});

export const transferOwnershipAction = workspaceAction(async (ctx, form) => {
  await transferOwnership(ctx, form);
  return { notice: "Ownership transferred. You are an admin now" };
});

export const leaveWorkspaceAction = workspaceAction(async (ctx) => {
  await leaveWorkspace(ctx);
  return { notice: "You have left the workspace", redirectTo: "/account/workspaces" };
});

export const deleteWorkspaceAction = workspaceAction(async (ctx, form) => {
  await deleteWorkspace(ctx, form);
  return { notice: "Workspace deleted", redirectTo: "/account/workspaces" };
});
