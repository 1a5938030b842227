import { foreignKey, index, pgTable, primaryKey, text, uuid } from "drizzle-orm/pg-core";
import { workspacePolicy } from "../tenancy";
import { users } from "./auth";
import { createdAt, id } from "./columns";
import { belongsToItem } from "./items";
import { memberships } from "./workspaces";

export const comments = pgTable(
  "comments",
  {
    id: id(),
    workspaceId: uuid().notNull(),
    itemId: uuid().notNull(),
    body: text().notNull(),
    createdBy: uuid().references(() => users.id, { onDelete: "set null" }),
    createdAt: createdAt(),
  },
  (table) => [
    belongsToItem("comments_item_fk", table),
    index("comments_item_idx").on(table.workspaceId, table.itemId, table.createdAt, table.id),
    index("comments_created_by_idx").on(table.createdBy),
    workspacePolicy(table.workspaceId),
  ],
);

export const favourites = pgTable(
  "favourites",
  { workspaceId: uuid().notNull(), userId: uuid().notNull(), itemId: uuid().notNull() },
  (table) => [
    primaryKey({
      name: "favourites_pkey",
      columns: [table.workspaceId, table.userId, table.itemId],
    }),
    belongsToItem("favourites_item_fk", table),
    foreignKey({
      name: "favourites_member_fk",
      columns: [table.workspaceId, table.userId],
      foreignColumns: [memberships.workspaceId, memberships.userId],
    }).onDelete("cascade"),
    index("favourites_item_idx").on(table.workspaceId, table.itemId),
    workspacePolicy(table.workspaceId),
  ],
);

export type CommentRow = typeof comments.$inferSelect;
export type NewCommentRow = typeof comments.$inferInsert;
export type FavouriteRow = typeof favourites.$inferSelect;
export type NewFavouriteRow = typeof favourites.$inferInsert;
