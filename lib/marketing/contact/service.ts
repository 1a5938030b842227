import * as audit from "@/lib/audit/repository";
import type { Visit } from "@/lib/core/context";
import { absoluteUrl } from "@/lib/core/origins";
import { enqueueMail } from "@/lib/mail/send";
import * as users from "@/lib/users/repository";
import { acceptPublicForm, aVisitor } from "../public-form";
import { contactSchema } from "../schemas";
import * as messages from "./repository";

/** The sender gets no mail, or the form would be a way to write to any address. */
export function sendMessage(visit: Visit, input: unknown): Promise<void> {
  return acceptPublicForm(visit, contactSchema, input, async (tx, values) => {
    const { id } = await messages.insert(tx, values);
    const variables = { ...values, url: absoluteUrl(`/admin/messages/${id}`) };
    for (const to of await users.listAdminAddresses(tx))
      await enqueueMail(tx, "mail.send", { template: "contact-received", to, variables });
    await audit.recordForSite(tx, aVisitor, {
      action: "message.created",
      entity: { id, name: "Message" },
      changes: {},
    });
  });
}
