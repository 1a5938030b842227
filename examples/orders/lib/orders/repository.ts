import type { Handle } from "@slipway/db";
import {
  type NewOrderRow,
  type OrderStatus,
  orderLines,
  orders,
  type ProductRow,
  products,
} from "@slipway/db/schema";
import { and, eq, getTableColumns, inArray, type SQL, sql } from "drizzle-orm";
import { type CreationKey, newestFirst, type Page, type PageRequest } from "@/lib/core/pagination";
import { only } from "@/lib/core/rows";
import type { Order, OrderLine } from "./schemas";

const linesOfOrder = sql`
  select json_agg(json_build_object('productId', product_id, 'name', name, 'price', price, 'quantity', quantity) order by name)
  from ${orderLines}
  where ${orderLines.workspaceId} = ${orders.workspaceId} and ${orderLines.orderId} = ${orders.id}`;

const columns = { ...getTableColumns(orders), lines: sql<OrderLine[]>`(${linesOfOrder})` };

export function list(
  db: Handle,
  workspaceId: string,
  page: PageRequest<CreationKey>,
): Promise<Page<Order>> {
  return newestFirst(
    db.select(columns).from(orders),
    orders,
    eq(orders.workspaceId, workspaceId),
    page,
  );
}

export async function lock(
  db: Handle,
  workspaceId: string,
  id: string,
): Promise<Order | undefined> {
  const [order] = await db
    .select(columns)
    .from(orders)
    .where(isOrder(workspaceId, id))
    .for("no key update");
  return order;
}

export async function insert(
  db: Handle,
  workspaceId: string,
  values: Omit<NewOrderRow, "workspaceId">,
  lines: OrderLine[],
): Promise<Order> {
  const order = only(
    await db
      .insert(orders)
      .values({ ...values, workspaceId })
      .returning(),
  );
  await db
    .insert(orderLines)
    .values(lines.map((line) => ({ ...line, workspaceId, orderId: order.id })));
  return { ...order, lines };
}

export async function setStatus(
  db: Handle,
  workspaceId: string,
  id: string,
  status: OrderStatus,
): Promise<void> {
  await db.update(orders).set({ status }).where(isOrder(workspaceId, id));
}

/** Always in the order of their ids, so that two orders can never each wait for the other. */
export function lockProducts(
  db: Handle,
  workspaceId: string,
  ids: string[],
): Promise<ProductRow[]> {
  return db
    .select()
    .from(products)
    .where(and(eq(products.workspaceId, workspaceId), inArray(products.id, ids)))
    .orderBy(products.id)
    .for("no key update");
}

/** It counts as a new version, so a product's form that was opened before cannot write the old stock back. */
export async function addStock(
  db: Handle,
  workspaceId: string,
  amounts: Record<string, number>,
): Promise<void> {
  await db
    .update(products)
    .set({
      stock: sql`${products.stock} + (${JSON.stringify(amounts)}::jsonb ->> ${products.id}::text)::int`,
      version: sql`${products.version} + 1`,
    })
    .where(and(eq(products.workspaceId, workspaceId), inArray(products.id, Object.keys(amounts))));
}

function isOrder(workspaceId: string, id: string): SQL | undefined {
  return and(eq(orders.workspaceId, workspaceId), eq(orders.id, id));
}
