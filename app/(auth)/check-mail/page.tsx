import type { Metadata } from "next";
import { canSendMail } from "@/lib/mail/send";
import { visitorPage } from "@/lib/web/page";
import { AuthCard } from "../auth-card";
import { NoMail } from "../mail-request";

export const metadata: Metadata = { title: "Check your email" };
export const instant = false;

export default visitorPage(async () =>
  canSendMail() ? (
    <AuthCard
      title="Check your email"
      description="If that address has an account, a link is on its way to it. You can close this tab."
    />
  ) : (
    <NoMail title="No email was sent" />
  ),
);
