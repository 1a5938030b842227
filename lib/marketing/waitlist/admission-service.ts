// The waitlist's part in signing up.
import type { Transaction } from "@slipway/db";
import * as audit from "@/lib/audit/repository";
import type { Admission } from "@/lib/auth/admission";
import type { Context, UserContext } from "@/lib/core/context";
import { findByToken } from "./invitation";
import * as waitlist from "./repository";
import { entityOf } from "./service";

export async function waitlistAdmission(
  { db }: Pick<Context, "db">,
  token: string,
): Promise<Partial<Admission>> {
  const entry = await findByToken(db, token);
  return {
    isOpen: !(await waitlist.findSettings(db))?.enabled,
    ...(entry && { invited: entry.email }),
  };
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
