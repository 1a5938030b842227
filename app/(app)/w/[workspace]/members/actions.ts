"use server";

import { invite, resendInvitation, revokeInvitation } from "@/lib/invitations/service";
import { canSendMail } from "@/lib/mail/send";
import { changeRole, removeMember } from "@/lib/members/service";
import { workspaceAction } from "@/lib/web/action";

export const inviteAction = workspaceAction(async (ctx, form) => {
  await invite(ctx, form);
  return {
    notice: canSendMail()
      ? "The invitation is on its way"
      : "Invitation created. Copy its link to share it",
  };
});

export const resendInvitationAction = workspaceAction(async (ctx, form) => {
  await resendInvitation(ctx, form);
  return { notice: canSendMail() ? "The invitation is on its way again" : "Invitation renewed" };
});

export const revokeInvitationAction = workspaceAction(async (ctx, form) => {
  await revokeInvitation(ctx, form);
  return { notice: "Invitation revoked" };
});

export const changeRoleAction = workspaceAction(async (ctx, form) => {
  await changeRole(ctx, form);
  return { notice: "Role saved" };
});

export const removeMemberAction = workspaceAction(async (ctx, form) => {
  await removeMember(ctx, form);
  return { notice: "Member removed" };
});
