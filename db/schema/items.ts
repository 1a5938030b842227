import { sql } from "drizzle-orm";
import {
  type AnyPgColumn,
  boolean,
  check,
  type ForeignKeyBuilder,
  foreignKey,
  index,
  pgTable,
  text,
  unique,
  uuid,
} from "drizzle-orm/pg-core";
import { folded, searchDocument, tsvector } from "../search";
import { workspacePolicy } from "../tenancy";
import { createdBy, users } from "./auth";
import { id, instant, isOneOf, isSlug, timestamps, version } from "./columns";
import { workspaceId } from "./workspaces";

export const itemStatuses = ["draft", "pending", "approved", "rejected"] as const;
export type ItemStatus = (typeof itemStatuses)[number];

export const items = pgTable(
  "items",
  {
    id: id(),
    workspaceId: workspaceId(),
    slug: text().notNull(),
    name: text().notNull(),
    description: text(),
    sourceUrl: text(),
    iconUrl: text(),
    featured: boolean().notNull().default(false),
    status: text({ enum: itemStatuses }).notNull().default("draft"),
    version: version(),
    createdBy: createdBy(),
    submittedBy: uuid().references(() => users.id, { onDelete: "set null" }),
    trashedAt: instant(),
    sortName: text().notNull().generatedAlwaysAs(folded(sql`name`)),
    search: tsvector().generatedAlwaysAs(
      searchDocument(sql`name || ' ' || coalesce(description, '')`),
    ),
    ...timestamps(),
  },
  (table) => [
    // Trashed items keep their slug, so a restore can never clash.
    unique("items_workspace_id_slug_key").on(table.workspaceId, table.slug),
    unique("items_workspace_id_id_key").on(table.workspaceId, table.id),
    check("items_slug_check", isSlug(table.slug)),
    check("items_name_check", sql`${table.name} <> ''`),
    check("items_status_check", isOneOf(table.status, itemStatuses)),
    index("items_list_idx")
      .on(table.workspaceId, table.createdAt, table.id)
      .where(sql`${table.trashedAt} is null`),
    index("items_status_idx")
      .on(table.workspaceId, table.status, table.createdAt, table.id)
      .where(sql`${table.trashedAt} is null`),
    index("items_name_idx").on(table.workspaceId, table.sortName, table.id),
    index("items_updated_idx").on(table.workspaceId, table.updatedAt, table.id),
    index("items_search_idx").using("gin", table.search),
    index("items_submitted_by_idx").on(table.submittedBy),
    index("items_trash_idx")
      .on(table.workspaceId, table.createdAt, table.id)
      .where(sql`${table.trashedAt} is not null`),
    index("items_created_by_idx").on(table.createdBy),
    index("items_created_at_idx").on(table.createdAt),
    workspacePolicy(table.workspaceId),
  ],
);

/** Foreign keys are checked past row-level security, so this one includes the workspace. */
export function belongsToItem(
  name: string,
  table: { workspaceId: AnyPgColumn; itemId: AnyPgColumn },
): ForeignKeyBuilder {
  return foreignKey({
    name,
    columns: [table.workspaceId, table.itemId],
    foreignColumns: [items.workspaceId, items.id],
  }).onDelete("cascade");
}

export type ItemRow = typeof items.$inferSelect;
export type NewItemRow = typeof items.$inferInsert;
