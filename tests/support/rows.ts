import { getTableColumns } from "drizzle-orm";
import { getTableConfig } from "drizzle-orm/pg-core";
import { unique } from "./unique";

/** Inserts a row that only has to exist, past the services, with whatever it refers to in turn. */
export async function anIdOf(table, ctx) {
  const values = { workspaceId: ctx.workspace.id };
  const keys = getTableConfig(table).foreignKeys.map((key) => key.reference());
  for (const [name, column] of Object.entries(getTableColumns(table))) {
    if (name in values || !column.notNull || column.hasDefault || column.generated) continue;
    const target = keys.find(({ columns }) =>
      columns.some((own) => own.name === column.name),
    )?.foreignTable;
    const byType = { integer: 1, boolean: false, date: "2026-01-01" }[column.getSQLType()];
    values[name] = target
      ? await anIdOf(target, ctx)
      : (column.enumValues?.[0] ?? byType ?? unique());
  }
  const [{ id }] = await ctx.db.insert(table).values(values).returning();
  return id;
}
