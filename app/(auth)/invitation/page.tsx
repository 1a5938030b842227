import type { Metadata } from "next";
import Link from "next/link";
import type { ReactNode } from "react";
import { resendVerificationAction } from "@/app/(app)/account/security/actions";
import { ActionButton } from "@/components/form/action-button";
import { Alert } from "@/components/ui/alert";
import { ButtonLink } from "@/components/ui/button";
import { findViewer } from "@/lib/auth/sessions/service";
import type { Viewer } from "@/lib/core/context";
import { withReturn } from "@/lib/core/return-address";
import { peekInvitation } from "@/lib/invitations/invitee-service";
import { canSendMail } from "@/lib/mail/send";
import { visitorPage } from "@/lib/web/page";
import { AuthCard } from "../auth-card";
import { acceptInvitationAction } from "./actions";

export const metadata: Metadata = { title: "Invitation" };
export const instant = false;

const toDashboard = (
  <Link href="/dashboard" prefetch={false} className="link">
    Go to the dashboard
  </Link>
);

export default visitorPage(async (visit, { query: { token = "" } }) => {
  const [offer, viewer] = await Promise.all([peekInvitation(visit, token), findViewer(visit)]);
  if (!offer) {
    return (
      <AuthCard
        title="This invitation no longer works"
        description="It has expired, or was used or revoked. Ask whoever invited you for a new one."
        footer={toDashboard}
      />
    );
  }

  return (
    <AuthCard
      title={`Join ${offer.workspaceName}`}
      description={`${offer.inviterName} invited ${offer.email}, with the role ${offer.role}.`}
      footer={viewer ? toDashboard : null}
    >
      <NextStep viewer={viewer} invited={offer.email} token={token} />
    </AuthCard>
  );
});

function NextStep({
  viewer,
  invited,
  token,
}: {
  viewer?: Viewer;
  invited: string;
  token: string;
}): ReactNode {
  const next = `/invitation?token=${token}`;

  if (viewer?.actor.email !== invited) {
    return (
      <div className="grid gap-2">
        {viewer && (
          <Alert tone="warning" className="mb-2">
            You are signed in as {viewer.actor.email}, and this invitation is for another address.
          </Alert>
        )}
        <ButtonLink href={withReturn("/sign-up", next)} variant="primary" size="large">
          Create an account
        </ButtonLink>
        <ButtonLink href={withReturn("/sign-in", next)} size="large">
          Sign in
        </ButtonLink>
      </div>
    );
  }

  if (viewer.settings.emailVerified) {
    return (
      <ActionButton
        action={acceptInvitationAction}
        hidden={{ token }}
        variant="primary"
        size="large"
      >
        Accept the invitation
      </ActionButton>
    );
  }

  return canSendMail() ? (
    <>
      <Alert tone="warning">First confirm your address, with the link in your email.</Alert>
      <ActionButton action={resendVerificationAction} hidden={{ next }} size="large">
        Send a new link
      </ActionButton>
    </>
  ) : (
    <Alert tone="warning">
      Accepting needs a confirmed address, and this site is not set up to send email. Ask whoever
      runs it for help.
    </Alert>
  );
}
