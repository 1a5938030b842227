// The waitlist's part in signing up.
import type { Transaction } from "@slipway/db";
import * as audit from "@/lib/audit/repository";
import type { Admission } from "@/lib/auth/admission";
import type { Context, Viewer } from "@/lib/core/context";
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

export async function markJoined(tx: Transaction, ctx: Viewer): Promise<void> {
  const { id, email } = ctx.actor;
  // The entry is deleted with its account, so an address that may be a stranger's does not claim it.
  const isTheirs = ctx.settings.emailVerified || (await waitlist.findSettings(tx))?.enabled;
  const userId = isTheirs ? id : null;
  const entry = await waitlist.advance(tx, { email }, { status: "joined", userId });
  if (entry)
    await audit.recordForSite(tx, ctx, {
      action: "waitlist_entry.joined",
      entity: entityOf(entry),
    });
}
