import type { Context } from "@/lib/core/context";
import type { Jobs } from "@/lib/jobs/enqueue";
import { sendMail } from "@/lib/mail/send";
import { findOpen, invitationUrl, validDays } from "./invitation";

export async function sendWaitlistInvitation(
  { db }: Context,
  { id }: Jobs["mail.waitlist-invitation"],
): Promise<void> {
  const entry = await findOpen(db, id);
  if (!entry) return;
  const variables = { url: invitationUrl(id), validFor: `${validDays} days` };
  await sendMail(db, { template: "waitlist-invitation", to: entry.email, variables });
}
