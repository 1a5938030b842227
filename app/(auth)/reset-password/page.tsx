import type { Metadata } from "next";
import { Form } from "@/components/form/form";
import { NewPasswordField } from "@/components/form/new-password-field";
import { SubmitButton } from "@/components/form/submit-button";
import { peekLink } from "@/lib/auth/links/service";
import { visitorPage } from "@/lib/web/page";
import { AuthCard, DeadLink } from "../auth-card";

export const metadata: Metadata = { title: "Choose a new password" };
export const instant = false;

export default visitorPage(async (visit, { query: { token, next } }) => {
  const link = await peekLink(visit, token, ["reset"]);
  if (!link) return <DeadLink askAgainAt="/forgot-password" next={next} />;

  return (
    <AuthCard
      title="Choose a new password"
      description={`For ${link.email}. It signs you out everywhere.`}
    >
      <Form action="/api/auth/reset-password" hidden={{ token, next }} className="grid gap-4">
        <NewPasswordField name="password" label="New password" />
        <SubmitButton size="large">Set the password</SubmitButton>
      </Form>
    </AuthCard>
  );
});
