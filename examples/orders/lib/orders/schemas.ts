import type { OrderLineRow, OrderRow } from "@slipway/db/schema";
import { z } from "zod";
import { id } from "@/lib/core/fields";
import { creationKey, pageFields } from "@/lib/core/pagination";

export type OrderLine = Omit<OrderLineRow, "workspaceId" | "orderId">;

export type Order = OrderRow & { lines: OrderLine[] };

export const placeOrderSchema = z.strictObject({
  lines: z
    .array(z.strictObject({ productId: id, quantity: z.int().min(1).max(10_000) }))
    .min(1, "Order at least one product.")
    .max(100)
    .refine(
      (lines) => new Set(lines.map(({ productId }) => productId)).size === lines.length,
      "Name each product once.",
    ),
});

export const closeOrderSchema = z.object({ id, status: z.enum(["completed", "cancelled"]) });

export const listOrdersSchema = z.object(pageFields(creationKey));

export function totalOf({ lines }: Order): number {
  return lines.reduce((sum, { price, quantity }) => sum + price * quantity, 0);
}

export function titleOf({ id }: { id: string }): string {
  return `Order ${id.slice(0, 8)}`;
}
