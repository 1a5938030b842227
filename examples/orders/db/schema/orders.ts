import { sql } from "drizzle-orm";
import {
  check,
  foreignKey,
  index,
  integer,
  pgTable,
  primaryKey,
  text,
  unique,
  uuid,
} from "drizzle-orm/pg-core";
import { workspacePolicy } from "../tenancy";
import { createdBy } from "./auth";
import { currency, id, isOneOf, timestamps } from "./columns";
import { products } from "./products";
import { workspaceId } from "./workspaces";

export const orderStatuses = ["pending", "completed", "cancelled"] as const;
export type OrderStatus = (typeof orderStatuses)[number];

export const orders = pgTable(
  "orders",
  {
    id: id(),
    workspaceId: workspaceId(),
    status: text({ enum: orderStatuses }).notNull().default("pending"),
    currency: currency(),
    createdBy: createdBy(),
    ...timestamps(),
  },
  (table) => [
    unique("orders_workspace_id_id_key").on(table.workspaceId, table.id),
    check("orders_status_check", isOneOf(table.status, orderStatuses)),
    index("orders_list_idx").on(table.workspaceId, table.createdAt, table.id),
    index("orders_created_by_idx").on(table.createdBy),
    workspacePolicy(table.workspaceId),
  ],
);

export const orderLines = pgTable(
  "order_lines",
  {
    // With a key of its own, so that deleting a workspace reaches the lines before their products are missed.
    workspaceId: workspaceId(),
    orderId: uuid().notNull(),
    productId: uuid().notNull(),
    // As they were when it was ordered. The product may change; the order must not.
    name: text().notNull(),
    price: integer().notNull(),
    quantity: integer().notNull(),
  },
  (table) => [
    primaryKey({
      name: "order_lines_pkey",
      columns: [table.workspaceId, table.orderId, table.productId],
    }),
    // Both include the workspace, because foreign keys are checked past row-level security.
    foreignKey({
      name: "order_lines_order_fk",
      columns: [table.workspaceId, table.orderId],
      foreignColumns: [orders.workspaceId, orders.id],
    }).onDelete("cascade"),
    foreignKey({
      name: "order_lines_product_fk",
      columns: [table.workspaceId, table.productId],
      foreignColumns: [products.workspaceId, products.id],
    }),
    check("order_lines_quantity_check", sql`${table.quantity} > 0`),
    index("order_lines_product_idx").on(table.workspaceId, table.productId),
    workspacePolicy(table.workspaceId),
  ],
);

export type OrderRow = typeof orders.$inferSelect;
export type NewOrderRow = typeof orders.$inferInsert;
export type OrderLineRow = typeof orderLines.$inferSelect;
