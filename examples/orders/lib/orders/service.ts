import type { Transaction } from "@slipway/db";
import type { ProductRow } from "@slipway/db/schema";
import * as audit from "@/lib/audit/repository";
import type { AuditEvent } from "@/lib/audit/schemas";
import { userIdOf, type WorkspaceContext } from "@/lib/core/context";
import { AppError, notFoundError } from "@/lib/core/errors";
import { parse } from "@/lib/core/input";
import { formatMoney } from "@/lib/core/money";
import type { Page } from "@/lib/core/pagination";
import { authorize } from "@/lib/core/permissions";
import { inWorkspace } from "@/lib/core/transaction";
import * as orders from "./repository";
import {
  closeOrderSchema,
  listOrdersSchema,
  type Order,
  placeOrderSchema,
  titleOf,
  totalOf,
} from "./schemas";

export async function listOrders(ctx: WorkspaceContext, input: unknown): Promise<Page<Order>> {
  authorize(ctx, "order.read");
  const page = parse(listOrdersSchema, input);
  return inWorkspace(ctx, (tx) => orders.list(tx, ctx.workspace.id, page));
}

/** Takes the stock of every line, or of none. */
export async function placeOrder(ctx: WorkspaceContext, input: unknown): Promise<Order> {
  authorize(ctx, "order.place");
  const wanted = parse(placeOrderSchema, input).lines;

  return inWorkspace(ctx, async (tx) => {
    const products = await orders.lockProducts(
      tx,
      ctx.workspace.id,
      wanted.map(({ productId }) => productId),
    );
    const lines = wanted.map(({ productId, quantity }) => {
      const product = products.find(({ id }) => id === productId);
      if (!product) throw notFoundError("product");
      if (product.price < 0)
        throw new AppError("conflict", `“${product.name}” has a negative price.`);
      if (product.stock < quantity)
        throw new AppError("conflict", `Only ${product.stock} of “${product.name}” are in stock.`);
      return { productId, quantity, name: product.name, price: product.price };
    });
    const [currency, another] = new Set(products.map((product) => product.currency));
    if (another) throw new AppError("invalid", "The products of one order must have one currency.");

    const order = await orders.insert(
      tx,
      ctx.workspace.id,
      { currency, createdBy: userIdOf(ctx) },
      lines,
    );
    const changes = { total: { old: null, new: formatMoney(totalOf(order), order.currency) } };
    const taken = await moveStock(tx, order, products, -1);
    await audit.record(tx, ctx, [
      { action: "order.created", entity: entityOf(order), changes },
      ...taken,
    ]);
    return order;
  });
}

/** A pending order is completed or cancelled, once. Cancelling puts its stock back. */
export async function closeOrder(ctx: WorkspaceContext, input: unknown): Promise<void> {
  const { id, status } = parse(closeOrderSchema, input);

  await inWorkspace(ctx, async (tx) => {
    const order = await orders.lock(tx, ctx.workspace.id, id);
    if (!order) throw notFoundError("order");
    authorize(ctx, status === "completed" ? "order.complete" : "order.cancel", order);
    if (order.status !== "pending")
      throw new AppError("conflict", `This order is ${order.status} already.`);

    await orders.setStatus(tx, ctx.workspace.id, id, status);
    const events: AuditEvent[] = [
      {
        action: `order.${status}`,
        entity: entityOf(order),
        status: { previous: "pending", new: status },
      },
    ];
    if (status === "cancelled") {
      const products = await orders.lockProducts(
        tx,
        ctx.workspace.id,
        order.lines.map(({ productId }) => productId),
      );
      events.push(...(await moveStock(tx, order, products, 1)));
    }
    // Last, because it holds the workspace's audit chain until the commit.
    await audit.record(tx, ctx, events);
  });
}

/** Answers with the entries for the products' own histories. */
async function moveStock(
  tx: Transaction,
  order: Order,
  locked: ProductRow[],
  direction: 1 | -1,
): Promise<AuditEvent[]> {
  const amounts = Object.fromEntries(
    order.lines.map(({ productId, quantity }) => [productId, quantity * direction]),
  );
  await orders.addStock(tx, order.workspaceId, amounts);
  return locked.map(({ id, name, stock }) => ({
    action: "product.updated",
    entity: { id, name },
    changes: { stock: { old: stock, new: stock + (amounts[id] ?? 0) } },
    notes: titleOf(order),
  }));
}

function entityOf(order: Order): AuditEvent["entity"] {
  return { id: order.id, name: titleOf(order) };
}
