import * as audit from "@/lib/audit/repository";
import type { Visit } from "@/lib/core/context";

import { enqueueMail } from "@/lib/mail/send";
import * as users from "@/lib/users/repository";
import { acceptPublicForm, aVisitor } from "../public-form";
import { contactSchema } from "../schemas";
import * as messages from "./repository";

/** The sender gets no mail, or the form would be a way to write to any address. */
export function sendMessage(visit: Visit, input: unknown): Promise<void> {
  return acceptPublicForm(visit, contactSchema, input, async (tx, values) => {
    const { id } = await messages.insert(tx, values);

    for (const to of await users.listAdminAddresses(tx))
      await enqueueMail(tx, "mail.contact-notice", { id, to });
    await audit.recordForSite(tx, aVisitor, {
      action: "message.created",
      entity: { id, name: "Message" },
    });
  });
}
