"use client";

import Image from "next/image";
import { type ReactNode, useLayoutEffect, useState } from "react";
import { DialogForm } from "@/components/form/dialog-form";
import { TextField } from "@/components/form/fields";
import { Form } from "@/components/form/form";
import { SubmitButton } from "@/components/form/submit-button";
import { Panel, PanelRow } from "@/components/panel";
import { Badge } from "@/components/ui/badge";
import { Button } from "@/components/ui/button";
import { CopyButton } from "@/components/ui/copy-button";
import {
  beginTwoFactorAction,
  confirmTwoFactorAction,
  disableTwoFactorAction,
  replaceBackupCodesAction,
} from "./actions";

interface Setup {
  qrCode: string;
  secret: string;
  backupCodes: string[];
}

export function TwoFactor({
  enabled,
  hasPassword,
}: {
  enabled: boolean;
  hasPassword: boolean;
}): ReactNode {
  const [setup, setSetup] = useState<Setup>();
  const [codes, setCodes] = useState<string[]>();

  // Next.js keeps a page's state after it is left, and these are secrets.
  useLayoutEffect(
    () => () => {
      setSetup(undefined);
      setCodes(undefined);
    },
    [],
  );

  const password = hasPassword && (
    <TextField
      name="password"
      label="Password"
      type="password"
      autoComplete="current-password"
      required
    />
  );

  return (
    <Panel title="Two-factor">
      <PanelRow
        title={
          <>
            Authenticator app{" "}
            <Badge tone={enabled ? "success" : "neutral"}>{enabled ? "On" : "Off"}</Badge>
          </>
        }
        description="Asks for a code after a password, a link or a provider."
      >
        {enabled && (
          <>
            <DialogForm
              action={replaceBackupCodesAction}
              onSuccess={setCodes}
              trigger="New backup codes"
              title="Replace your backup codes?"
              description="The old ones stop working."
              submit="Replace codes"
            >
              {password}
            </DialogForm>
            <DialogForm
              action={disableTwoFactorAction}
              onSuccess={() => setCodes(undefined)}
              trigger="Switch off"
              title="Switch off two-factor?"
              description="Your password alone will sign you in."
              submit="Switch off two-factor"
              danger
            />
          </>
        )}
        {!enabled && !setup && (
          <DialogForm
            action={beginTwoFactorAction}
            onSuccess={setSetup}
            trigger="Set up"
            title="Set up two-factor"
            description="You will need an authenticator app on your phone."
            submit="Continue"
          >
            {password}
          </DialogForm>
        )}
      </PanelRow>
      {setup && (
        <ScanAndConfirm
          setup={setup}
          onEnd={(confirmed) => {
            setCodes(confirmed ? setup.backupCodes : undefined);
            setSetup(undefined);
          }}
        />
      )}
      {codes && <BackupCodes codes={codes} onDone={() => setCodes(undefined)} />}
    </Panel>
  );
}

function ScanAndConfirm({
  setup,
  onEnd,
}: {
  setup: Setup;
  onEnd: (confirmed: boolean) => void;
}): ReactNode {
  return (
    <div className="flex flex-wrap gap-5 p-4">
      <Image
        src={setup.qrCode}
        alt="QR code for your authenticator app"
        width={176}
        height={176}
        className="size-44 rounded-md border"
      />
      <Form
        action={confirmTwoFactorAction}
        onSuccess={() => onEnd(true)}
        className="grid min-w-0 flex-1 basis-56 content-start gap-3"
      >
        <p className="text-muted-foreground">
          Scan this with the app, or type in the key{" "}
          <code className="text-xs break-all text-foreground">{setup.secret}</code>
        </p>
        <TextField
          name="code"
          label="Code from the app"
          inputMode="numeric"
          autoComplete="one-time-code"
          className="max-w-40"
          autoFocus
          required
        />
        <div className="flex gap-2">
          <SubmitButton>Switch on</SubmitButton>
          <Button variant="ghost" onClick={() => onEnd(false)}>
            Cancel
          </Button>
        </div>
      </Form>
    </div>
  );
}

function BackupCodes({ codes, onDone }: { codes: string[]; onDone: () => void }): ReactNode {
  return (
    <div className="grid gap-3 p-4">
      <p>
        Keep these backup codes somewhere safe. Each signs you in once, and they are not shown
        again.
      </p>
      <ul
        aria-label="Backup codes"
        className="grid grid-cols-2 gap-x-4 gap-y-1 rounded-md bg-muted p-3 font-mono text-[13px] lg:grid-cols-5"
      >
        {codes.map((code) => (
          <li key={code}>{code}</li>
        ))}
      </ul>
      <div className="flex gap-2">
        <CopyButton text={codes.join("\n")}>Copy</CopyButton>
        <Button variant="ghost" onClick={onDone}>
          I have saved them
        </Button>
      </div>
    </div>
  );
}
