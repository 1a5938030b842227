import type { Handle } from "@slipway/db";
import { type UsageCounterRow, usageCounters } from "@slipway/db/schema";
import { and, eq, gte, lt, type SQL, sql } from "drizzle-orm";
import type { Select } from "@/lib/core/together";

const { count, reported, reporting, reportingSince } = usageCounters;
const thisMonth = sql`date_trunc('month', now() at time zone 'UTC')::date`;

/** One statement, so that it cannot be raced past the limit. False if there was no room. */
export async function add(
  db: Handle,
  workspaceId: string,
  metric: string,
  amount: number,
  limit: number | null,
): Promise<boolean> {
  if (limit !== null && amount > limit) return false;
  const rows = await db
    .insert(usageCounters)
    .values({ workspaceId, metric, period: thisMonth, count: amount })
    .onConflictDoUpdate({
      target: [usageCounters.workspaceId, usageCounters.metric, usageCounters.period],
      set: { count: sql`${count} + ${amount}` },
      setWhere: limit === null ? undefined : sql`${count} + ${amount} <= ${limit}`,
    })
    .returning({ count });
  return rows.length > 0;
}

export function listThisMonth(
  db: Handle,
  workspaceId: string,
): Select<{ metric: string; count: number }> {
  return db
    .select({ metric: usageCounters.metric, count })
    .from(usageCounters)
    .where(and(eq(usageCounters.workspaceId, workspaceId), eq(usageCounters.period, thisMonth)));
}

/** A meter takes nothing that is over 35 days old, so last month is as far back as this looks. */
export function listUnreported(db: Handle, workspaceId: string): Promise<UsageCounterRow[]> {
  return db
    .select()
    .from(usageCounters)
    .where(
      and(
        eq(usageCounters.workspaceId, workspaceId),
        lt(reported, count),
        gte(usageCounters.period, sql`${thisMonth} - interval '1 month'`),
      ),
    );
}

/** Fixes how much the next report covers. If one is under way, answers with that one. */
export async function beginReport(
  db: Handle,
  counter: UsageCounterRow,
): Promise<UsageCounterRow | undefined> {
  const [row] = await db
    .update(usageCounters)
    .set({
      reporting: sql`coalesce(${reporting}, ${count})`,
      reportingSince: sql`coalesce(${reportingSince}, now())`,
    })
    .where(and(isCounter(counter), lt(reported, count)))
    .returning();
  return row;
}

export async function finishReport(db: Handle, report: UsageCounterRow): Promise<void> {
  await db
    .update(usageCounters)
    .set({ reported: sql`${reporting}`, reporting: null, reportingSince: null })
    .where(and(isCounter(report), eq(reported, report.reported)));
}

function isCounter({ workspaceId, metric, period }: UsageCounterRow): SQL | undefined {
  return and(
    eq(usageCounters.workspaceId, workspaceId),
    eq(usageCounters.metric, metric),
    eq(usageCounters.period, period),
  );
}
