import type { Handle } from "@slipway/db";
import { getTableName, type SQL, sql } from "drizzle-orm";
import type { PgTable } from "drizzle-orm/pg-core";

const cap = 10_000;

/** Stops counting just past the cap, so that a count costs no more as its table grows. */
export function cappedCount(table: PgTable, filter: SQL = sql`true`): SQL<number> {
  return sql`(select count(*)::int from (select from ${table} where ${filter} limit ${cap + 1}) as capped)`;
}

export interface DayCount {
  day: string;
  count: number;
}

/** A count for each of the last days in UTC, oldest first. `count` is given the day's two ends. */
export async function countByDay(
  db: Handle,
  days: number,
  count: (start: SQL, finish: SQL) => SQL<number>,
): Promise<DayCount[]> {
  const rows = await db.execute<{ day: string; count: number }>(sql`
    with days as materialized (
      select start, start + interval '24 hours' as finish
      from generate_series(0, ${days - 1}::int) as ago,
        lateral (select date_trunc('day', now(), 'UTC') - ago * interval '24 hours' as start) as day
    )
    select to_char(start at time zone 'UTC', 'YYYY-MM-DD') as day, ${count(sql`days.start`, sql`days.finish`)} as count
    from days order by start`);
  return [...rows];
}

/** Past the cap, the planner's estimate of the whole table. */
export function roughCount(table: PgTable): SQL<number> {
  return sql`(
    select case when counted <= ${cap} then counted else greatest(counted, reltuples::float8) end
    from pg_class, ${cappedCount(table)} as capped (counted) where oid = ${getTableName(table)}::regclass)`;
}

export function formatRoughCount(count: number): string {
  return count > cap
    ? `≈ ${count.toLocaleString("en", { notation: "compact" })}`
    : formatCount(count);
}

/** For the `options` of an admin field that is a capped count. */
export const pastTheCap: Record<string, string> = { [cap + 1]: formatCount(cap + 1) };

export function formatCount(count: number): string {
  return count > cap ? `${cap.toLocaleString("en")}+` : count.toLocaleString("en");
}
