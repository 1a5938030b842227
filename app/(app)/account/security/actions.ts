"use server";

import { renderSVG } from "uqr";
import { changePassword } from "@/lib/auth/credentials/service";
import { requestEmailChange, requestVerification } from "@/lib/auth/links/request-service";
import { beginLinking, unlinkProvider } from "@/lib/auth/oauth/service";
import { addPasskey, beginPasskeyRegistration, removePasskey } from "@/lib/auth/passkeys/service";
import {
  beginTwoFactor,
  confirmTwoFactor,
  disableTwoFactor,
  replaceBackupCodes,
} from "@/lib/auth/two-factor/service";
import { userAction } from "@/lib/web/action";

export const resendVerificationAction = userAction(async (ctx, form) => {
  await requestVerification(ctx, form);
  return { notice: "A link is on its way to you" };
});

export const changeEmailAction = userAction(async (ctx, form) => {
  await requestEmailChange(ctx, form);
  return { notice: "A link is on its way to the new address" };
});

export const changePasswordAction = userAction(async (ctx, form) => {
  await changePassword(ctx, form);
  return { notice: "Password saved. Your other sessions are signed out" };
});

export const linkProviderAction = userAction(beginLinking);

export const unlinkProviderAction = userAction(async (ctx, form) => {
  await unlinkProvider(ctx, form);
  return { notice: "Account unlinked" };
});

export const beginTwoFactorAction = userAction(async (ctx, form) => {
  const { totpURI, backupCodes } = await beginTwoFactor(ctx, form);
  const qrCode = `data:image/svg+xml,${encodeURIComponent(renderSVG(totpURI, { border: 3 }))}`;
  return {
    result: { qrCode, secret: new URL(totpURI).searchParams.get("secret") ?? "", backupCodes },
  };
});

export const confirmTwoFactorAction = userAction(async (ctx, form) => ({
  cookies: await confirmTwoFactor(ctx, form),
  notice: "Two-factor is on",
}));

export const replaceBackupCodesAction = userAction(async (ctx, form) => ({
  result: await replaceBackupCodes(ctx, form),
}));

export const disableTwoFactorAction = userAction(async (ctx) => {
  await disableTwoFactor(ctx);
  return { notice: "Two-factor is off" };
});

export const beginPasskeyAction = userAction(async (ctx, form) => {
  const { options, cookies } = await beginPasskeyRegistration(ctx, form);
  return { result: options, cookies };
});

export const addPasskeyAction = userAction(async (ctx, form) => {
  await addPasskey(ctx, form);
  return { notice: "Passkey added" };
});

export const removePasskeyAction = userAction(async (ctx, form) => {
  await removePasskey(ctx, form);
  return { notice: "Passkey removed" };
});
