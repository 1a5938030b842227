import type { Handle } from "@slipway/db";
import {
  paymentAccounts as accounts,
  type NewPaymentAccountRow,
  type PaymentAccountRow,
} from "@slipway/db/schema";
import { and, eq, gt, isNull } from "drizzle-orm";
import { holdLock } from "@/lib/core/locks";
import { only } from "@/lib/core/rows";

export function find(
  db: Handle,
  provider: string,
  which: { workspaceId: string } | { customerId: string },
): Promise<PaymentAccountRow | undefined> {
  const isIt =
    "workspaceId" in which
      ? eq(accounts.workspaceId, which.workspaceId)
      : eq(accounts.customerId, which.customerId);
  return db.query.paymentAccounts.findFirst({ where: and(eq(accounts.provider, provider), isIt) });
}

export function listOf(db: Handle, workspaceId: string): Promise<PaymentAccountRow[]> {
  return db.select().from(accounts).where(eq(accounts.workspaceId, workspaceId));
}

export function listOpen(
  db: Handle,
  provider: string,
  after: string | undefined,
  limit: number,
): Promise<PaymentAccountRow[]> {
  return db
    .select()
    .from(accounts)
    .where(
      and(
        eq(accounts.provider, provider),
        isNull(accounts.closedAt),
        after ? gt(accounts.id, after) : undefined,
      ),
    )
    .orderBy(accounts.id)
    .limit(limit);
}

/** The lock for a customer. Whatever reads or changes them at the provider holds it. */
export async function lock(db: Handle, id: string): Promise<PaymentAccountRow> {
  return only(await db.select().from(accounts).where(eq(accounts.id, id)).for("no key update"));
}

/** For a workspace that has no account to lock yet. */
export async function holdOpening(db: Handle, workspaceId: string): Promise<void> {
  await holdLock(db, "customer", workspaceId);
}

export async function insert(db: Handle, values: NewPaymentAccountRow): Promise<PaymentAccountRow> {
  return only(await db.insert(accounts).values(values).returning());
}

/** Nothing more is billed on it, and it is not looked at again. */
export async function close(db: Handle, id: string): Promise<void> {
  await db
    .update(accounts)
    .set({ workspaceId: null, closedAt: new Date() })
    .where(eq(accounts.id, id));
}
