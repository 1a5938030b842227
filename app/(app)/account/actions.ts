"use server";

import { updateProfile } from "@/lib/account/service";
import { userAction } from "@/lib/web/action";
import { decodeForm } from "@/lib/web/decode-form";

export const updateProfileAction = userAction(async (ctx, form) => {
  await updateProfile(ctx, decodeForm(form, { activityMail: "boolean" }));
  return { notice: "Profile saved" };
});
