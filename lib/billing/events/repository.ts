import type { Handle } from "@slipway/db";
import {
  type BillingEventRow,
  billingEvents as events,
  type NewBillingEventRow,
} from "@slipway/db/schema";
import { and, eq, lt, ne, sql } from "drizzle-orm";
import { only } from "@/lib/core/rows";

export async function noteDelivery(
  db: Handle,
  event: NewBillingEventRow,
): Promise<BillingEventRow> {
  const again = {
    target: [events.externalId, events.provider],
    set: { deliveries: sql`${events.deliveries} + 1` },
  };
  return only(await db.insert(events).values(event).onConflictDoUpdate(again).returning());
}

export function find(db: Handle, id: string): Promise<BillingEventRow | undefined> {
  return db.query.billingEvents.findFirst({ where: eq(events.id, id) });
}

/** A copy that fails does not undo one that was processed. */
export async function settle(
  db: Handle,
  id: string,
  state: BillingEventRow["state"],
  lastError: string | null = null,
): Promise<void> {
  await db
    .update(events)
    .set({ state, lastError })
    .where(and(eq(events.id, id), ne(events.state, "processed")));
}

export async function purgeOld(db: Handle): Promise<void> {
  await db.delete(events).where(lt(events.createdAt, sql`now() - interval '90 days'`));
}
