"use server";

import { closeOrder, placeOrder } from "@/lib/orders/service";
import { workspaceAction } from "@/lib/web/action";
import { decodeForm } from "@/lib/web/decode-form";

// The form has a field for each product, named by its id.
export const placeOrderAction = workspaceAction(async (ctx, form) => {
  const lines = Object.entries(form)
    .filter(([, quantity]) => quantity?.trim() && quantity.trim() !== "0")
    .map(([productId, quantity]) => decodeForm({ productId, quantity }, { quantity: "number" }));
  await placeOrder(ctx, { lines });
  return { notice: "Order placed" };
});

export const closeOrderAction = workspaceAction(async (ctx, form) => {
  await closeOrder(ctx, form);
  return { notice: `Order ${form.status}` };
});
