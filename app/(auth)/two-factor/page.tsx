import type { Metadata } from "next";
import { TextField } from "@/components/form/fields";
import { Form } from "@/components/form/form";
import { SubmitButton } from "@/components/form/submit-button";
import { visitorPage } from "@/lib/web/page";
import { AuthCard } from "../auth-card";

export const metadata: Metadata = { title: "Enter your code" };
export const instant = false;

export default visitorPage(async (_visit, { query: { next } }) => (
  <AuthCard title="Enter your code" description="Your account is protected by two-factor sign-in.">
    <Form action="/api/auth/two-factor/verify" hidden={{ next }} className="grid gap-4">
      <TextField
        name="code"
        label="Code"
        hint="Six digits from your authenticator app, or a backup code."
        autoComplete="one-time-code"
        autoCapitalize="none"
        spellCheck={false}
        required
      />
      <SubmitButton size="large">Continue</SubmitButton>
    </Form>
  </AuthCard>
));
