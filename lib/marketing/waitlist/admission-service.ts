// The waitlist's part in signing up.
import type { Transaction } from "@slipway/db";
import * as audit from "@/lib/audit/repository";
import type { Admission } from "@/lib/auth/admission";
import type { Context, UserContext } from "@/lib/core/context";
import { returnAddress } from "@/lib/core/return-address";
import { peekInvitation } from "@/lib/invitations/invitee-service";
import { findByToken } from "./invitation";
import * as waitlist from "./repository";
import { entityOf } from "./service";

/** Who may sign up, given the return address. An invitation to a workspace counts as well. */
export async function admissionFor({ db }: Pick<Context, "db">, next: unknown): Promise<Admission> {
  const token = new URLSearchParams(returnAddress(next).split("?")[1]).get("token");
  const invitation = token
    ? ((await findByToken(db, token)) ?? (await peekInvitation({ db }, token)))
    : undefined;
  return { isOpen: !(await waitlist.findSettings(db))?.enabled, invited: invitation?.email };
}

export async function markJoined(tx: Transaction, ctx: UserContext): Promise<void> {
  const { id: userId, email } = ctx.actor;
  const entry = await waitlist.advance(tx, { email }, { status: "joined", userId });
  if (entry)
    await audit.recordForSite(tx, ctx, {
      action: "waitlist_entry.joined",
      entity: entityOf(entry),
      changes: {},
    });
}
