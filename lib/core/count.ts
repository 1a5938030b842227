import { type SQL, sql } from "drizzle-orm";
import type { PgTable } from "drizzle-orm/pg-core";

const cap = 10_000;

/** Stops counting just past the cap, so that a count costs no more as its table grows. */
export function cappedCount(table: PgTable, filter: SQL = sql`true`): SQL<number> {
  return sql`(select count(*)::int from (select from ${table} where ${filter} limit ${cap + 1}) as capped)`;
}

export function formatCount(count: number): string {
  return count > cap ? `${cap.toLocaleString("en")}+` : count.toLocaleString("en");
}
