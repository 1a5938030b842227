"use server";

import { acceptInvitation } from "@/lib/invitations/invitee-service";
import { userAction } from "@/lib/web/action";

export const acceptInvitationAction = userAction(async (ctx, form) => {
  const { slug } = await acceptInvitation(ctx, form);
  return { notice: "You have joined the workspace", redirectTo: `/w/${slug}` };
});
