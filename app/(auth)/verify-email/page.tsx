import type { Metadata } from "next";
import { ActionButton } from "@/components/form/action-button";
import { ButtonLink } from "@/components/ui/button";
import { peekLink } from "@/lib/auth/links/service";
import { findViewer } from "@/lib/auth/sessions/service";
import { withReturn } from "@/lib/core/return-address";
import { visitorPage } from "@/lib/web/page";
import { AuthCard, DeadLink } from "../auth-card";

export const metadata: Metadata = { title: "Confirm your email address" };
export const instant = false;

export default visitorPage(async (visit, { query: { token, next } }) => {
  const link = await peekLink(visit, token, ["verify", "change-email"]);
  if (!link) return <DeadLink askAgainAt="/account/security" />;

  if ((await findViewer(visit))?.actor.id !== link.userId) {
    return (
      <AuthCard
        title="Confirm your email address"
        description={
          link.purpose === "verify"
            ? `First sign in as ${link.email}.`
            : "First sign in with the address that you have used until now."
        }
        footer={null}
      >
        <ButtonLink
          href={withReturn("/sign-in", withReturn(`/verify-email?token=${token}`, next))}
          variant="primary"
          size="large"
        >
          Sign in
        </ButtonLink>
      </AuthCard>
    );
  }

  return (
    <AuthCard
      title="Confirm your email address"
      description={`Your account will use ${link.email}.`}
    >
      <ActionButton
        action="/api/auth/verify-email"
        hidden={{ token, next }}
        variant="primary"
        size="large"
      >
        Confirm
      </ActionButton>
    </AuthCard>
  );
});
