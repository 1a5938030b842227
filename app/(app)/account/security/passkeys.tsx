"use client";

import type { ReactNode } from "react";
import { DialogForm } from "@/components/form/dialog-form";
import { TextField } from "@/components/form/fields";
import { addPasskeyAnswer } from "@/components/form/passkey";
import { Panel, PanelRow } from "@/components/panel";
import { Time } from "@/components/ui/time";
import type { FormState } from "@/lib/web/form-state";
import { addPasskeyAction, beginPasskeyAction, removePasskeyAction } from "./actions";

export function Passkeys({
  passkeys,
}: {
  passkeys: { id: string; name: string | null; createdAt: Date }[];
}): ReactNode {
  return (
    <Panel title="Passkeys">
      <PanelRow
        title="Sign in with your device"
        description="A fingerprint, your face or a PIN, in place of a password and a code."
      >
        <DialogForm
          action={createPasskey}
          trigger="Add a passkey"
          title="Add a passkey"
          description="Name it, and your device will ask you to confirm."
          submit="Continue"
        >
          <TextField
            name="name"
            label="Name"
            placeholder="Work laptop"
            autoComplete="off"
            required
          />
        </DialogForm>
      </PanelRow>
      {passkeys.map(({ id, name, createdAt }) => (
        <PanelRow
          key={id}
          title={name ?? "Passkey"}
          description={
            <>
              Added <Time value={createdAt} />
            </>
          }
        >
          <DialogForm
            action={removePasskeyAction}
            hidden={{ id }}
            trigger="Remove"
            title={`Remove ${name ?? "this passkey"}?`}
            description="It will no longer sign you in. Delete it from the device too."
            submit="Remove passkey"
            danger
          />
        </PanelRow>
      ))}
    </Panel>
  );
}

async function createPasskey(state: unknown, data: FormData): Promise<FormState> {
  const begun = await beginPasskeyAction(state, data);
  if (begun.error) return begun;

  const options = begun.result as PublicKeyCredentialCreationOptionsJSON;
  await addPasskeyAnswer(data, () =>
    navigator.credentials.create({
      publicKey: PublicKeyCredential.parseCreationOptionsFromJSON(options),
    }),
  );
  return addPasskeyAction(state, data);
}
