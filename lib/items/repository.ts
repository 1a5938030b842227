import type { Handle } from "@slipway/db";
import { items, type NewItemRow, users } from "@slipway/db/schema";
import { and, eq, getTableColumns, isNotNull, isNull, type SQL, sql } from "drizzle-orm";
import { cappedCount } from "@/lib/core/count";
import { newestFirst, type Page, toPage } from "@/lib/core/pagination";
import { only } from "@/lib/core/rows";
import * as labels from "@/lib/labels/repository";
import { namesOf } from "@/lib/labels/schemas";
import type { Item, ItemCounts, ItemQuery } from "./schemas";

type Values = Omit<NewItemRow, "workspaceId">;

export async function list(
  db: Handle,
  workspaceId: string,
  query: ItemQuery & { createdBy?: string },
): Promise<Page<Item>> {
  const { q, status, tag, trashed, createdBy, cursor, limit } = query;
  const filter = and(
    trashed ? isNotNull(items.trashedAt) : isNull(items.trashedAt),
    q ? hasWordsStartingWith(q) : undefined,
    status ? eq(items.status, status) : undefined,
    tag ? labels.hasTag(workspaceId, items.id, tag) : undefined,
    createdBy ? eq(items.createdBy, createdBy) : undefined,
    newestFirst.after(items, cursor),
  );
  return toPage(await select(db, workspaceId, filter, limit + 1), limit, newestFirst.keyOf);
}

export async function find(db: Handle, workspaceId: string, id: string): Promise<Item | undefined> {
  const [item] = await select(db, workspaceId, eq(items.id, id), 1);
  return item;
}

/** Holds the item until the transaction ends. */
export async function lock(db: Handle, workspaceId: string, id: string): Promise<Item | undefined> {
  await db.select({ id: items.id }).from(items).where(isItem(workspaceId, id)).for("update");
  // A statement that waited for the lock would still see the labels from before the wait.
  return find(db, workspaceId, id);
}

export async function count(db: Handle, workspaceId: string): Promise<ItemCounts> {
  const counted = (filter: SQL | undefined): SQL<number> =>
    cappedCount(items, and(eq(items.workspaceId, workspaceId), filter));
  const rows = await db.execute<ItemCounts>(sql`
    select
      ${counted(isNull(items.trashedAt))} as active,
      ${counted(and(isNull(items.trashedAt), items.featured))} as featured,
      ${counted(isNotNull(items.trashedAt))} as trashed`);
  return only(rows);
}

export async function insert(db: Handle, workspaceId: string, values: Values): Promise<string> {
  const rows = await db
    .insert(items)
    .values({ ...values, workspaceId })
    .returning({ id: items.id });
  return only(rows).id;
}

export async function insertIfSlugFree(
  db: Handle,
  workspaceId: string,
  values: Values,
): Promise<string | undefined> {
  const [row] = await db
    .insert(items)
    .values({ ...values, workspaceId })
    .onConflictDoNothing({ target: [items.workspaceId, items.slug] })
    .returning({ id: items.id });
  return row?.id;
}

export async function update(
  db: Handle,
  workspaceId: string,
  id: string,
  patch: Partial<Values>,
): Promise<Item> {
  await db
    .update(items)
    .set({ ...patch, version: sql`${items.version} + 1` })
    .where(isItem(workspaceId, id));
  return only(await select(db, workspaceId, eq(items.id, id), 1));
}

async function select(
  db: Handle,
  workspaceId: string,
  filter: SQL | undefined,
  limit: number,
): Promise<Item[]> {
  const { workspaceId: _, ...columns } = getTableColumns(items);
  const rows = await db
    .select({ ...columns, creatorName: users.name, labels: labels.ofItem(workspaceId, items.id) })
    .from(items)
    .leftJoin(users, eq(users.id, items.createdBy))
    .where(and(eq(items.workspaceId, workspaceId), filter))
    .orderBy(...newestFirst.order(items))
    .limit(limit);
  return rows.map(({ labels: assigned, ...row }) => ({ ...row, ...namesOf(assigned) }));
}

function isItem(workspaceId: string, id: string): SQL | undefined {
  return and(eq(items.workspaceId, workspaceId), eq(items.id, id));
}

// Only letters and digits reach the query, so nothing typed can act as an operator.
function hasWordsStartingWith(search: string): SQL {
  const words = search.match(/[\p{L}\p{M}\p{N}]+/gu) ?? [];
  const prefixes = words.map((word) => `${word}:*`).join(" & ");
  // Left to itself, the parser would keep "Next.js" as one word, and "js" would not find it.
  const text = sql`translate(${items.name} || ' ' || coalesce(${items.description}, ''), './@-<>', '      ')`;
  return sql`to_tsvector('simple', ${text}) @@ to_tsquery('simple', ${prefixes})`;
}
