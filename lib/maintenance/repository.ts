import type { Handle } from "@slipway/db";
import {
  emailLinks,
  idempotencyKeys,
  invitations,
  rateLimits,
  securityEvents,
  sessions,
  verifications,
} from "@slipway/db/schema";
import { lt, sql } from "drizzle-orm";

export async function purgeExpired(db: Handle): Promise<void> {
  for (const table of [sessions, verifications, emailLinks, rateLimits, idempotencyKeys]) {
    await db.delete(table).where(lt(table.expiresAt, sql`now()`));
  }
  // An expired invitation stays listed for a while, so that it can be sent again.
  await db.delete(invitations).where(lt(invitations.expiresAt, sql`now() - interval '30 days'`));
  await db
    .delete(securityEvents)
    .where(lt(securityEvents.createdAt, sql`now() - interval '1 year'`));
}
