"use server";

import { deleteAccount, setImpersonation } from "@/lib/account/service";
import { signOut } from "@/lib/auth/sessions/service";
import { peopleTag } from "@/lib/users/schemas";
import { userAction } from "@/lib/web/action";
import { decodeForm } from "@/lib/web/decode-form";

export const setImpersonationAction = userAction(async (ctx, form) => {
  await setImpersonation(ctx, decodeForm(form, { allowed: "boolean" }));
  return {
    notice:
      form.allowed === "true"
        ? "Support may now sign in as you"
        : "Support may no longer sign in as you",
  };
});

export const deleteAccountAction = userAction(async (ctx, form) => {
  await deleteAccount(ctx, form);
  return {
    ...(await signOut(ctx)),
    notice: "Your account is deleted",
    redirectTo: "/",
    tags: [peopleTag],
  };
});
