// Finding and naming the rows that a reference can point at.
import type { Handle } from "@slipway/db";
import {
  aliasedTableColumn,
  and,
  eq,
  getTableColumns,
  isNull,
  or,
  type SQL,
  type SQLWrapper,
  sql,
} from "drizzle-orm";
import type { PgColumn } from "drizzle-orm/pg-core";
import { z } from "zod";
import { notFoundError } from "./errors";
import { clearable, line, id as uuid } from "./fields";
import { parse } from "./input";

export interface Choice {
  id: string;
  name: string | null;
}

export const choicesSchema = z.object({ field: line(100), q: clearable(line(200)) });

/** What a picker offers. `lookups` has, for each field, the column that names its table's rows. @public */
export async function lookUp(
  db: Handle,
  workspaceId: string,
  lookups: Record<string, PgColumn>,
  input: unknown,
): Promise<Choice[]> {
  const { field, q } = parse(choicesSchema, input);
  const name = Object.hasOwn(lookups, field) ? lookups[field] : undefined;
  const { id, workspaceId: owner, trashedAt } = name ? getTableColumns(name.table) : {};
  if (!name || !id || !owner) throw notFoundError("field");
  return db
    .select({ id: sql<string>`${id}`, name: sql<string | null>`${name}::text` })
    .from(name.table)
    .where(and(eq(owner, workspaceId), trashedAt && isNull(trashedAt), matching(id, [name], q)))
    .orderBy(name, id)
    .limit(10);
}

/** The value of `name` in the row that has this id. Under an alias, because a table may refer to itself. */
export function nameOf(name: PgColumn, id: SQLWrapper): SQL<string | null> {
  const other = (column = name): PgColumn => aliasedTableColumn(column, "other");
  // Drizzle drops the table's name from a column that stands directly in a selected expression.
  return sql`(${sql`select ${other(name)}::text from ${name.table} as other where ${other(getTableColumns(name.table).id)} = ${id}`})`;
}

/** Any part of one of these columns, or the whole id. */
export function matching(
  id: PgColumn,
  columns: PgColumn[],
  search: string | null | undefined,
): SQL | undefined {
  if (!search) return undefined;
  const literal = search.replace(/[\\%_]/g, "\\$&");
  // A trigram index can find one or two characters only at the start of a word.
  const patterns = search.length < 3 ? [`${literal}%`, `% ${literal}%`] : [`%${literal}%`];
  const isId = id.getSQLType() === "uuid" && uuid.safeParse(search).success;
  return or(
    isId ? eq(id, search) : sql`false`,
    ...columns.flatMap((column) =>
      patterns.map((pattern) => sql`${column}::text ilike ${pattern}`),
    ),
  );
}
