"use client";

import { Fingerprint } from "lucide-react";
import type { ReactNode } from "react";
import { ActionButton } from "@/components/form/action-button";
import { postToEndpoint } from "@/components/form/endpoint";
import { addPasskeyAnswer } from "@/components/form/passkey";
import type { FormState } from "@/lib/web/form-state";

export function PasskeyButton({ next }: { next: string | undefined }): ReactNode {
  return (
    <ActionButton action={signInWithPasskey} hidden={{ next }} size="large">
      <Fingerprint /> Use a passkey
    </ActionButton>
  );
}

async function signInWithPasskey(_state: unknown, data: FormData): Promise<FormState> {
  const begun = await postToEndpoint<{ options: PublicKeyCredentialRequestOptionsJSON }>(
    "/api/auth/passkey/options",
    data,
  );
  const options = begun.result?.options;
  if (!options) return begun;

  await addPasskeyAnswer(data, () =>
    navigator.credentials.get({
      publicKey: PublicKeyCredential.parseRequestOptionsFromJSON(options),
    }),
  );
  return postToEndpoint("/api/auth/sign-in/passkey", data);
}
