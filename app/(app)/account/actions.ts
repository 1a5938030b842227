"use server";

import { updateProfile } from "@/lib/account/service";
import { removeAvatar } from "@/lib/media/avatar-service";
import { tagsOfPicture } from "@/lib/users/schemas";
import { userAction } from "@/lib/web/action";
import { decodeForm } from "@/lib/web/decode-form";

export const updateProfileAction = userAction(async (ctx, form) => {
  await updateProfile(ctx, decodeForm(form, { activityMail: "boolean" }));
  return { notice: "Profile saved" };
});

export const removeAvatarAction = userAction(async (ctx) => {
  await removeAvatar(ctx);
  return { notice: "Picture removed", tags: tagsOfPicture(ctx.actor) };
});
