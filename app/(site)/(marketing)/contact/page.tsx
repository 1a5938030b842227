import type { Metadata } from "next";
import type { ReactNode } from "react";
import { TextareaField, TextField } from "@/components/form/fields";
import { Form } from "@/components/form/form";
import { SubmitButton } from "@/components/form/submit-button";
import { pageMetadata } from "@/lib/web/metadata";
import { SitePage } from "../../site-page";
import { sendMessageAction } from "../actions";
import { Honeypot } from "../honeypot";

const page = { title: "Contact", description: "Ask us anything. We answer by email." };

export const metadata: Metadata = pageMetadata({ path: "/contact", ...page });

export default function ContactPage(): ReactNode {
  return (
    <SitePage {...page} narrow>
      <Form action={sendMessageAction} className="grid gap-5">
        <div className="grid gap-5 sm:grid-cols-2">
          <TextField name="name" label="Name" autoComplete="name" required />
          <TextField name="email" label="Email" type="email" autoComplete="email" required />
        </div>
        <TextareaField name="message" label="Message" rows={6} required />
        <Honeypot />
        <SubmitButton size="large" className="justify-self-start">
          Send message
        </SubmitButton>
      </Form>
    </SitePage>
  );
}
