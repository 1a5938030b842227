import type { Handle } from "@slipway/db";
import { itemLabels, type LabelKind, labels } from "@slipway/db/schema";
import { and, eq, or, type SQL, sql } from "drizzle-orm";
import type { PgColumn } from "drizzle-orm/pg-core";
import type { Label, LabelNames } from "./schemas";

/** Finds labels by name whatever the case, and creates the ones that the workspace does not have. */
export async function findOrCreate(
  db: Handle,
  workspaceId: string,
  { category, tags = [], collections = [] }: Partial<LabelNames>,
): Promise<Label[]> {
  const wanted = [
    ...(category ? [{ kind: "category" as const, name: category }] : []),
    ...tags.map((name) => ({ kind: "tag" as const, name })),
    ...collections.map((name) => ({ kind: "collection" as const, name })),
  ];
  if (wanted.length === 0) return [];

  // Two transactions that inserted the same names in different orders would deadlock.
  wanted.sort((a, b) => a.name.toLowerCase().localeCompare(b.name.toLowerCase(), "en"));
  await db
    .insert(labels)
    .values(wanted.map((label) => ({ ...label, workspaceId })))
    .onConflictDoNothing();

  return db
    .select({ id: labels.id, kind: labels.kind, name: labels.name })
    .from(labels)
    .where(
      and(
        eq(labels.workspaceId, workspaceId),
        or(...wanted.map(({ kind, name }) => isNamed(kind, name))),
      ),
    );
}

/** Makes these the item's only labels. */
export async function assign(
  db: Handle,
  workspaceId: string,
  itemId: string,
  assigned: Label[],
): Promise<void> {
  await db
    .delete(itemLabels)
    .where(and(eq(itemLabels.workspaceId, workspaceId), eq(itemLabels.itemId, itemId)));
  if (assigned.length === 0) return;
  await db
    .insert(itemLabels)
    .values(assigned.map(({ id }) => ({ workspaceId, itemId, labelId: id })));
}

/** A column for a query on items: each row's labels, with no further round trip. */
export function ofItem(workspaceId: string, itemId: PgColumn): SQL<Omit<Label, "id">[]> {
  return sql`(
    select coalesce(json_agg(json_build_object('kind', ${labels.kind}, 'name', ${labels.name})), '[]')
    from ${itemLabels} join ${labels} on ${labels.id} = ${itemLabels.labelId}
    where ${itemLabels.workspaceId} = ${workspaceId} and ${itemLabels.itemId} = ${itemId}
  )`;
}

/** A condition for a query on items. */
export function hasTag(workspaceId: string, itemId: PgColumn, name: string): SQL {
  return sql`${itemId} in (
    select ${itemLabels.itemId}
    from ${itemLabels} join ${labels} on ${labels.id} = ${itemLabels.labelId}
    where ${itemLabels.workspaceId} = ${workspaceId} and ${isNamed("tag", name)}
  )`;
}

function isNamed(kind: LabelKind, name: string): SQL {
  return sql`(${labels.kind} = ${kind} and lower(${labels.name}) = lower(${name}))`;
}
