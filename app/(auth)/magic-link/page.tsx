import type { Metadata } from "next";
import { ActionButton } from "@/components/form/action-button";
import { peekLink } from "@/lib/auth/links/service";
import { visitorPage } from "@/lib/web/page";
import { AuthCard, DeadLink } from "../auth-card";
import { MailRequest } from "../mail-request";

export const metadata: Metadata = { title: "Sign in with a link" };
export const instant = false;

export default visitorPage(async (visit, { query: { token, next } }) => {
  if (token === undefined) {
    return (
      <MailRequest
        title="Sign in with a link"
        description="We will send you one. It needs no password."
        endpoint="/api/auth/sign-in/magic-link"
        next={next}
      />
    );
  }

  const link = await peekLink(visit, token, ["magic-link"]);
  if (!link) return <DeadLink askAgainAt="/magic-link" next={next} />;

  return (
    <AuthCard title="Sign in with a link" description={`This signs you in as ${link.email}.`}>
      <ActionButton
        action="/api/auth/magic-link/verify"
        hidden={{ token, next }}
        variant="primary"
        size="large"
      >
        Sign in
      </ActionButton>
    </AuthCard>
  );
});
