import { Mail } from "lucide-react";
import type { Metadata } from "next";
import Link from "next/link";
import type { ReactNode } from "react";
import { TextField } from "@/components/form/fields";
import { Form } from "@/components/form/form";
import { SubmitButton } from "@/components/form/submit-button";
import { Alert } from "@/components/ui/alert";
import { ButtonLink } from "@/components/ui/button";
import { explainOAuthError } from "@/lib/auth/oauth/providers";
import { hasLapsedImpersonation } from "@/lib/auth/sessions/service";
import { withReturn } from "@/lib/core/return-address";
import { canSendMail } from "@/lib/mail/send";
import { visitorPage } from "@/lib/web/page";
import { AuthCard } from "../auth-card";
import { OtherWays, ProviderButtons } from "../provider-buttons";
import { PasskeyButton } from "./passkey-button";

export const metadata: Metadata = { title: "Sign in" };
export const instant = false;

export default visitorPage(async (visit, { query }) =>
  (await hasLapsedImpersonation(visit)) ? (
    <SupportEnded />
  ) : (
    <SignIn next={query.next} error={query.error} />
  ),
);

function SupportEnded(): ReactNode {
  return (
    <AuthCard
      title="Support access has ended"
      description="Its time ran out, or the account no longer allows it."
      footer={null}
    >
      <Form action="/api/auth/stop-impersonating" className="grid gap-4">
        <SubmitButton size="large">Back to the admin</SubmitButton>
      </Form>
    </AuthCard>
  );
}

function SignIn({ next, error }: { next?: string; error?: string }): ReactNode {
  return (
    <AuthCard
      title="Sign in"
      description="Continue to your workspace."
      footer={
        <>
          New here?{" "}
          <Link href={withReturn("/sign-up", next)} className="link">
            Create an account
          </Link>
        </>
      }
    >
      {error && (
        <Alert tone="destructive" role="alert">
          {explainOAuthError(error)}
        </Alert>
      )}
      <Form action="/api/auth/sign-in/email" hidden={{ next }} className="grid gap-4">
        <TextField name="email" label="Email" type="email" autoComplete="username" required />
        <div className="relative">
          <TextField
            name="password"
            label="Password"
            type="password"
            autoComplete="current-password"
            required
          />
          {canSendMail() && (
            <Link
              href={withReturn("/forgot-password", next)}
              className="link absolute -top-0.5 right-0 text-[13px]/6"
            >
              Forgot it?
            </Link>
          )}
        </div>
        <SubmitButton size="large" className="mt-1">
          Sign in
        </SubmitButton>
      </Form>
      <OtherWays>
        <ProviderButtons next={next} />
        <PasskeyButton next={next} />
        {canSendMail() && (
          <ButtonLink href={withReturn("/magic-link", next)} size="large">
            <Mail /> Email me a link
          </ButtonLink>
        )}
      </OtherWays>
    </AuthCard>
  );
}
