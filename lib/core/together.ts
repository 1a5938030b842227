import type { Handle } from "@slipway/db";
import { Column, is, SQL, type SQLWrapper, sql } from "drizzle-orm";
import { only } from "./rows";

/** A select with no nested fields. Await it, or hand it to `together`. */
export type Select<Row> = Promise<Row[]> & SQLWrapper & { _: { selectedFields: object } };

type Part = Select<unknown> | SQL;
type Answers<Parts> = {
  [Name in keyof Parts]: Parts[Name] extends SQL<infer Value> ? Value : Awaited<Parts[Name]>;
};

/** Runs several small selects and single values as one statement, and so in one round trip. */
export async function together<Parts extends Record<string, Part>>(
  db: Handle,
  parts: Parts,
): Promise<Answers<Parts>> {
  const columns = Object.entries(parts).map(([name, part]): [string, SQL] => [
    name,
    is(part, SQL) ? sql`${part}` : asColumn(part),
  ]);
  const rows = await db.select(Object.fromEntries(columns)).from(sql`(select) as once`);
  return only(rows) as Answers<Parts>;
}

function asColumn(select: Select<unknown>): SQL {
  const fields = Object.entries(select._.selectedFields);
  const names = sql.join(
    fields.map(([name]) => sql.identifier(name)),
    sql`, `,
  );
  const decode = (row: Record<string, unknown>): object =>
    Object.fromEntries(
      fields.map(([name, field]) => [
        name,
        row[name] !== null && is(field, Column) ? field.mapFromDriverValue(row[name]) : row[name],
      ]),
    );
  return sql`(select coalesce(json_agg(found), '[]') from ${select} as found (${names}))`.mapWith(
    (rows: Record<string, unknown>[]) => rows.map(decode),
  );
}
