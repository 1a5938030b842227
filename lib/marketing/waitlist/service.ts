import * as audit from "@/lib/audit/repository";
import type { Context, UserContext, Visit } from "@/lib/core/context";
import { notFoundError } from "@/lib/core/errors";
import { byId } from "@/lib/core/fields";
import { parse } from "@/lib/core/input";
import { authorize } from "@/lib/core/permissions";
import { inTransaction } from "@/lib/core/transaction";
import { enqueueMail, requireMail } from "@/lib/mail/send";
import { site } from "@/site.config";
import { acceptPublicForm, aVisitor } from "../public-form";
import { waitlistSchema } from "../schemas";
import * as waitlist from "./repository";

export const defaultWaitlist = {
  enabled: false,
  heading: "Join the waitlist",
  description: `Leave your address, and we will invite you to ${site.name} as soon as there is room.`,
  button: "Join the waitlist",
  confirmation: "You are on the list. We will write when it is your turn.",
};

export async function getWaitlist({ db }: Pick<Context, "db">): Promise<typeof defaultWaitlist> {
  const { id, createdAt, updatedAt, ...settings } = { ...(await waitlist.findSettings(db)) };
  const edited = Object.entries(settings).filter(([, value]) => value !== null);
  return { ...defaultWaitlist, ...Object.fromEntries(edited) };
}

/** The answer is the same for an address that is on the list already. */
export function joinWaitlist(visit: Visit, input: unknown): Promise<void> {
  return acceptPublicForm(visit, waitlistSchema, input, async (tx, { email }) => {
    const entry = await waitlist.insert(tx, email);
    if (entry)
      await audit.recordForSite(tx, aVisitor, {
        action: "waitlist_entry.created",
        entity: entityOf(entry),
      });
  });
}

/** Also sends an invitation again, and renews its time. */
export async function inviteFromWaitlist(ctx: UserContext, input: unknown): Promise<void> {
  authorize(ctx, "admin.write");
  const which = parse(byId, input);
  requireMail();
  await inTransaction(ctx, async (tx) => {
    const entry = await waitlist.advance(tx, which, { status: "invited", invitedAt: new Date() });
    if (!entry) throw notFoundError("waitlist entry");
    await enqueueMail(tx, "mail.waitlist-invitation", which);
    await audit.recordForSite(tx, ctx, {
      action: "waitlist_entry.invited",
      entity: entityOf(entry),
    });
  });
}

export function entityOf({ id }: { id: string }): { id: string; name: string } {
  return { id, name: "Waitlist entry" };
}
