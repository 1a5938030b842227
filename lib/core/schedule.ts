import type { Handle } from "@slipway/db";
import { gt, type SQL, sql } from "drizzle-orm";
import type { PgColumn } from "drizzle-orm/pg-core";

/** The time until the nearest future value of any of a table's columns, by the database's clock. */
export async function secondsUntilNext(
  db: Handle,
  columns: PgColumn[],
  filter: SQL = sql`true`,
): Promise<number | null> {
  const next = columns.map(
    (column) =>
      sql`(select min(${column}) from ${column.table} where ${filter} and ${gt(column, sql`now()`)})`,
  );
  const [row] = await db.execute<{ seconds: number | null }>(
    sql`select ceil(extract(epoch from least(${sql.join(next, sql`, `)}) - now()))::float8 as seconds`,
  );
  return row?.seconds ?? null;
}
