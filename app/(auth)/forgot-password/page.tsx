import type { Metadata } from "next";
import { visitorPage } from "@/lib/web/page";
import { MailRequest } from "../mail-request";

export const metadata: Metadata = { title: "Reset your password" };
export const instant = false;

export default visitorPage(async (_visit, { query }) => (
  <MailRequest
    title="Reset your password"
    description="We will send you a link to choose a new one."
    endpoint="/api/auth/request-password-reset"
    next={query.next}
  />
));
