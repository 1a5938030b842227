import type { ReactNode } from "react";
import { TextField } from "@/components/form/fields";
import { Form } from "@/components/form/form";
import { SubmitButton } from "@/components/form/submit-button";
import { canSendMail } from "@/lib/mail/send";
import { AuthCard } from "./auth-card";

interface Props {
  title: string;
  description: string;
  endpoint: string;
  next: string | undefined;
}

/** Asks for the address to send a link to. */
export function MailRequest({ title, description, endpoint, next }: Props): ReactNode {
  if (!canSendMail()) return <NoMail title={title} />;
  return (
    <AuthCard next={next} title={title} description={description}>
      <Form action={endpoint} hidden={{ next }} className="grid gap-4">
        <TextField name="email" label="Email" type="email" autoComplete="email" required />
        <SubmitButton size="large">Send link</SubmitButton>
      </Form>
    </AuthCard>
  );
}

export function NoMail({ title }: { title: string }): ReactNode {
  return (
    <AuthCard
      title={title}
      description="This site is not set up to send email. Ask whoever runs it for help."
    />
  );
}
