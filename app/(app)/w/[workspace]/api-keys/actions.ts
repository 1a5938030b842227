"use server";

import { createApiKey, revokeApiKey } from "@/lib/api-keys/service";
import { workspaceAction } from "@/lib/web/action";
import { decodeForm } from "@/lib/web/decode-form";

export const createApiKeyAction = workspaceAction(async (ctx, form) => ({
  result: (await createApiKey(ctx, decodeForm(form, { days: "number" }))).token,
}));

export const revokeApiKeyAction = workspaceAction(async (ctx, form) => {
  await revokeApiKey(ctx, form);
  return { notice: "Key revoked" };
});
