import { getTableColumns, sql } from "drizzle-orm";
import { toSnakeCase } from "drizzle-orm/casing";
import type { PgTable } from "drizzle-orm/pg-core";
import type { Handle } from "./client";

/**
 * Inserts rows that all have the same fields, as one JSON parameter. Drizzle's `values` builds a
 * parameter for every cell, which for a thousand rows takes longer than the insert itself.
 */
export async function insertMany<Table extends PgTable>(
  db: Handle,
  table: Table,
  rows: Table["$inferInsert"][],
): Promise<void> {
  const [first] = rows;
  if (!first) return;

  // A connection keeps its plans for checking foreign keys. One made while the other table was small
  // reads all of it for every row, so a bulk load that grows that table would take quadratic time.
  if (rows.length > 100) await db.execute(sql`discard plans`);

  const given = Object.entries(getTableColumns(table as PgTable)).filter(
    ([field]) => Reflect.get(first, field) !== undefined,
  );
  const columns = given.map(([, column]) => sql.identifier(toSnakeCase(column.name)));
  const fields = given.map(
    ([field, column]) => sql`${sql.identifier(field)} ${sql.raw(column.getSQLType())}`,
  );
  await db.execute(sql`
    insert into ${table} (${sql.join(columns, sql`, `)})
    select * from json_to_recordset(${JSON.stringify(rows)}::json) as given (${sql.join(fields, sql`, `)})`);
}
