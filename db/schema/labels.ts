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
import { belongsToItem } from "./items";
import { workspaceId } from "./workspaces";

export const labelKinds = ["category", "tag", "collection"] as const;
export type LabelKind = (typeof labelKinds)[number];

export const labelColors = ["gray", "red", "yellow", "green", "teal", "blue", "purple"] as const;
export type LabelColor = (typeof labelColors)[number];

/** A workspace's categories, tags and collections: three kinds of name to file an item under. */
export const labels = pgTable(
  "labels",
  {
    id: id(),
    workspaceId: workspaceId(),
    kind: text({ enum: labelKinds }).notNull(),
    name: text().notNull(),
    color: text({ enum: labelColors }).notNull().default("gray"),
    /** Only a category has one. */
    parentId: uuid(),
    createdAt: createdAt(),
  },
  (table) => [
    uniqueIndex("labels_name_key").on(table.workspaceId, table.kind, sql`lower(${table.name})`),
    unique("labels_workspace_id_id_key").on(table.workspaceId, table.id),
    check("labels_kind_check", isOneOf(table.kind, labelKinds)),
    check("labels_color_check", isOneOf(table.color, labelColors)),
    check("labels_parent_check", sql`${table.parentId} is null or ${table.kind} = 'category'`),
    foreignKey({
      name: "labels_parent_fk",
      columns: [table.workspaceId, table.parentId],
      foreignColumns: [table.workspaceId, table.id],
    }),
    index("labels_parent_idx").on(table.workspaceId, table.parentId),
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
    belongsToItem("item_labels_item_fk", table),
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
