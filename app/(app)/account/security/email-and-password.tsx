import type { ReactNode } from "react";
import { ActionButton } from "@/components/form/action-button";
import { DialogForm } from "@/components/form/dialog-form";
import { TextField } from "@/components/form/fields";
import { NewPasswordField } from "@/components/form/new-password-field";
import { PanelRow } from "@/components/panel";
import { Badge } from "@/components/ui/badge";
import type { Account } from "@/lib/account/schemas";
import { canSendMail } from "@/lib/mail/send";
import { changeEmailAction, changePasswordAction, resendVerificationAction } from "./actions";

export function EmailRow({
  account: { email, emailVerified, pendingEmail },
}: {
  account: Account;
}): ReactNode {
  const title = (
    <>
      {email}{" "}
      <Badge tone={emailVerified ? "success" : "warning"}>
        {emailVerified ? "Confirmed" : "Not confirmed"}
      </Badge>
    </>
  );
  if (!canSendMail()) {
    return (
      <PanelRow
        title={title}
        description="This site is not set up to send email, so an address cannot be confirmed or changed."
      />
    );
  }

  return (
    <PanelRow
      title={title}
      description={
        pendingEmail
          ? `Waiting for you to confirm ${pendingEmail}.`
          : "You sign in with this address."
      }
    >
      {!emailVerified && (
        <ActionButton action={resendVerificationAction}>Send a new link</ActionButton>
      )}
      <DialogForm
        action={changeEmailAction}
        trigger="Change address"
        title="Change your email address"
        description="We send a link to the new address. Nothing changes until you open it."
        submit="Send link"
      >
        <TextField name="email" label="New address" type="email" autoComplete="email" required />
      </DialogForm>
    </PanelRow>
  );
}

export function PasswordRow({ hasPassword }: { hasPassword: boolean }): ReactNode {
  return (
    <PanelRow
      title="Password"
      description={hasPassword ? "Use one that you use nowhere else." : "You have none."}
    >
      <DialogForm
        action={changePasswordAction}
        trigger={hasPassword ? "Change password" : "Set a password"}
        title={hasPassword ? "Change your password" : "Set a password"}
        description="This signs you out everywhere else."
        submit="Save password"
      >
        {hasPassword && (
          <TextField
            name="currentPassword"
            label="Current password"
            type="password"
            autoComplete="current-password"
            required
          />
        )}
        <NewPasswordField name="newPassword" label="New password" />
      </DialogForm>
    </PanelRow>
  );
}
