import type { Handle } from "@slipway/db";
import { activeDays, items, users, workspaces } from "@slipway/db/schema";
import { and, gte, lt, sql } from "drizzle-orm";
import { cappedCount, countByDay, type DayCount, roughCount } from "@/lib/core/count";
import { only } from "@/lib/core/rows";

export type Totals = Record<"users" | "workspaces" | "activeWorkspaces" | "items", number>;

export async function totals(db: Handle, days: number): Promise<Totals> {
  const rows = await db.execute<Totals>(sql`
    select
      ${roughCount(users)} as users,
      ${roughCount(workspaces)} as workspaces,
      ${roughCount(items)} as items,
      (select count(distinct ${activeDays.workspaceId})::int from ${activeDays}
        where ${activeDays.day} > (now() at time zone 'UTC')::date - ${days}::int) as "activeWorkspaces"`);
  return only(rows);
}

export function signUpsByDay(db: Handle, days: number): Promise<DayCount[]> {
  return createdByDay(db, days, users);
}

export function itemsByDay(db: Handle, days: number): Promise<DayCount[]> {
  return createdByDay(db, days, items);
}

export function activeWorkspacesByDay(db: Handle, days: number): Promise<DayCount[]> {
  return countByDay(db, days, (start) =>
    cappedCount(activeDays, sql`${activeDays.day} = (${start} at time zone 'UTC')::date`),
  );
}

function createdByDay(
  db: Handle,
  days: number,
  table: typeof users | typeof items,
): Promise<DayCount[]> {
  return countByDay(db, days, (start, finish) =>
    cappedCount(table, and(gte(table.createdAt, start), lt(table.createdAt, finish))),
  );
}
