import { getTableColumns, getTableName } from "drizzle-orm";
import type { PgColumn } from "drizzle-orm/pg-core";
import { isShort, isWords } from "@/lib/admin/kit/define";
import { inferField } from "@/lib/admin/kit/fields";
import { resources } from "@/lib/admin/resources";
import { CommandError } from "../support/command";
import { spell } from "./names";
import { checked, type Plan } from "./plan";
import { findTable, isAdminAddressTaken, knownTables } from "./project";
import { adminFile } from "./templates/admin";

const looksSecret = /password|secret|token|hash|backupCodes|(private|api)Key/i;

export function planResource(given: string): Plan {
  const found = findTable(given);
  if (!found)
    throw new CommandError(
      `There is no table "${given}". db/schema/index.ts exports: ${knownTables.map(({ name }) => name).join(", ")}.`,
    );
  const { name, table } = found;
  const { kebab } = spell(getTableName(table));
  const columns: Record<string, PgColumn> = getTableColumns(table);

  const existing = resources.find((resource) => resource.table === table);
  if (existing)
    throw new CommandError(`${given} has a resource already, at /admin/${existing.slug}.`);
  if (isAdminAddressTaken(kebab))
    throw new CommandError(
      `/admin/${kebab} exists already. Write this resource by hand, with another slug.`,
    );
  if (!columns.id?.primary)
    throw new CommandError(`${given} has no primary key named id, which the admin needs.`);

  const all = Object.entries(columns).filter(
    ([key, { hasDefault }]) => key !== "id" || !hasDefault,
  );
  const hidden = all.filter(
    ([key, column]) =>
      looksSecret.test(key) || column.generated || /^(bytea|tsvector)$/.test(column.getSQLType()),
  );
  const fields = all
    .filter((entry) => !hidden.includes(entry))
    .map(([key, column]) => inferField(key, column));
  const named = (...kinds: string[]): string[] =>
    fields.filter(({ kind }) => kinds.includes(kind)).map((field) => field.name);
  // Its first column is the link to a row, which a reference cannot be.
  const listed = fields
    .filter(isShort)
    .toSorted(
      (a, b) =>
        Number(isWords(b)) - Number(isWords(a)) || Number(!b.references) - Number(!a.references),
    );

  const code = adminFile(name, `${name}Admin`, {
    fields: fields.map((field) => field.name),
    list: listed.slice(0, 5).map((field) => field.name),
    search: fields
      .filter(isWords)
      .slice(0, 3)
      .map((field) => field.name),
    filters: named("enum", "boolean", "reference"),
    create:
      hidden.every(([, column]) => !column.notNull || column.hasDefault || column.generated) ||
      undefined,
    edit: true,
    delete: true,
  });

  return checked({
    files: { [`lib/${kebab}/admin.ts`]: code },
    additions: {
      "lib/admin/registry.ts": [`export { ${name}Admin } from "@/lib/${kebab}/admin";`],
    },
    next: [
      `Open /admin/${kebab}.`,
      ...(hidden.length > 0
        ? [
            `Left out, as secret or not for people to read: ${hidden.map(([key]) => key).join(", ")}.`,
          ]
        : []),
      "It writes rows directly. If a service has rules for them, see “Writes” in docs/admin.md.",
    ],
  });
}
