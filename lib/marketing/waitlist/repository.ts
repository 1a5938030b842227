import type { Handle } from "@slipway/db";
import {
  type NewWaitlistEntryRow,
  type WaitlistEntryRow,
  type WaitlistSettingsRow,
  waitlistEntries,
} from "@slipway/db/schema";
import { and, eq, gt, ne } from "drizzle-orm";

export function findSettings(db: Handle): Promise<WaitlistSettingsRow | undefined> {
  return db.query.waitlistSettings.findFirst();
}

export function findInvited(
  db: Handle,
  id: string,
  since: Date,
): Promise<WaitlistEntryRow | undefined> {
  return db.query.waitlistEntries.findFirst({
    where: and(
      eq(waitlistEntries.id, id),
      eq(waitlistEntries.status, "invited"),
      gt(waitlistEntries.invitedAt, since),
    ),
  });
}

/** `undefined` if the address is on the list already. */
export async function insert(db: Handle, email: string): Promise<WaitlistEntryRow | undefined> {
  const [entry] = await db
    .insert(waitlistEntries)
    .values({ email })
    .onConflictDoNothing()
    .returning();
  return entry;
}

/** Changes an entry that has not joined yet. */
export async function advance(
  db: Handle,
  which: { id: string } | { email: string },
  patch: Partial<NewWaitlistEntryRow>,
): Promise<WaitlistEntryRow | undefined> {
  const chosen =
    "id" in which ? eq(waitlistEntries.id, which.id) : eq(waitlistEntries.email, which.email);
  const [entry] = await db
    .update(waitlistEntries)
    .set(patch)
    .where(and(chosen, ne(waitlistEntries.status, "joined")))
    .returning();
  return entry;
}

export function findByEmail(db: Handle, email: string): Promise<WaitlistEntryRow | undefined> {
  return db.query.waitlistEntries.findFirst({ where: eq(waitlistEntries.email, email) });
}

export async function removeByEmail(db: Handle, email: string): Promise<void> {
  await db.delete(waitlistEntries).where(eq(waitlistEntries.email, email));
}
