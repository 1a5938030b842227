import { sql } from "drizzle-orm";
import {
  check,
  foreignKey,
  index,
  pgTable,
  primaryKey,
  text,
  unique,
  uniqueIndex,
  uuid,
} from "drizzle-orm/pg-core";
import { workspacePolicy } from "../tenancy";
import { createdAt, id, isOneOf } from "./columns";
import { items } from "./items";
import { workspaceId } from "./workspaces";

export const labelKinds = ["category", "tag", "collection"] as const;
export type LabelKind = (typeof labelKinds)[number];

/** A workspace's categories, tags and collections: three kinds of name to file an item under. */
export const labels = pgTable(
  "labels",
  {
    id: id(),
    workspaceId: workspaceId(),
    kind: text({ enum: labelKinds }).notNull(),
    name: text().notNull(),
    createdAt: createdAt(),
  },
  (table) => [
    uniqueIndex("labels_name_key").on(table.workspaceId, table.kind, sql`lower(${table.name})`),
    unique("labels_workspace_id_id_key").on(table.workspaceId, table.id),
    check("labels_kind_check", isOneOf(table.kind, labelKinds)),
    workspacePolicy(table.workspaceId),
  ],
);

export const itemLabels = pgTable(
  "item_labels",
  {
    workspaceId: uuid().notNull(),
    itemId: uuid().notNull(),
    labelId: uuid().notNull(),
  },
  (table) => [
    primaryKey({
      name: "item_labels_pkey",
      columns: [table.workspaceId, table.itemId, table.labelId],
    }),
    // Foreign keys are checked past row-level security, so each one includes the workspace.
    foreignKey({
      name: "item_labels_item_fk",
      columns: [table.workspaceId, table.itemId],
      foreignColumns: [items.workspaceId, items.id],
    }).onDelete("cascade"),
    foreignKey({
      name: "item_labels_label_fk",
      columns: [table.workspaceId, table.labelId],
      foreignColumns: [labels.workspaceId, labels.id],
    }).onDelete("cascade"),
    index("item_labels_label_idx").on(table.workspaceId, table.labelId, table.itemId),
    workspacePolicy(table.workspaceId),
  ],
);

export type LabelRow = typeof labels.$inferSelect;
export type NewLabelRow = typeof labels.$inferInsert;
export type ItemLabelRow = typeof itemLabels.$inferSelect;
export type NewItemLabelRow = typeof itemLabels.$inferInsert;
