import type { Metadata } from "next";
import { ActionButton } from "@/components/form/action-button";
import { peekLink } from "@/lib/auth/links/service";
import { visitorPage } from "@/lib/web/page";
import { AuthCard, DeadLink } from "../auth-card";

export const metadata: Metadata = { title: "Confirm your email address" };
export const instant = false;

export default visitorPage(async (visit, { query: { token, next } }) => {
  const email = await peekLink(visit, token, ["verify", "change-email"]);
  if (!email) return <DeadLink askAgainAt="/account/security" />;

  return (
    <AuthCard
      title="Confirm your email address"
      description={`Confirm ${email} only if you made this account yourself.`}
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
