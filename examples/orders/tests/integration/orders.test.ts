import { onStatement } from "@slipway/db";
import { expect, test } from "vitest";
import { closeOrder, listOrders, placeOrder } from "@/lib/orders/service";
import { createProduct, deleteProduct, getProduct, updateProduct } from "@/lib/products/service";
import { deleteWorkspace } from "@/lib/workspaces/service";
import { aMemberOf, auditOf, aWorkspace, db, failureOf } from "../support/fixtures";

const aProduct = (ctx, stock, name = "Mug") => createProduct(ctx, { name, price: 1250, stock });
const order = (ctx, products, quantity = 1) =>
  placeOrder(ctx, { lines: products.map(({ id }) => ({ productId: id, quantity })) });
const stockOf = async (ctx, product) => (await getProduct(ctx, product)).stock;
const codeOf = async (attempt) => (await failureOf(attempt)).code;

test("50 orders at once for 10 units sell exactly 10, without a deadlock", async () => {
  const owner = await aWorkspace();
  const products = [await aProduct(owner, 10), await aProduct(owner, 10, "Cap")];
  // `inWorkspace` runs again after a deadlock, which would hide one. Counting the attempts shows it.
  let attempts = 0;
  const ctx = {
    ...owner,
    db: onStatement(
      db,
      (statement) => (attempts += Number(statement.includes("set_config('role'"))),
    ),
  };

  const results = await Promise.allSettled(
    Array.from({ length: 50 }, (_, index) =>
      order(ctx, index % 2 ? products : products.toReversed()),
    ),
  );
  const answers = results.map(({ reason }) => reason?.code ?? "sold").sort();
  expect(answers).toEqual([...Array(40).fill("conflict"), ...Array(10).fill("sold")]);
  expect([await stockOf(owner, products[0]), await stockOf(owner, products[1]), attempts]).toEqual([
    0, 0, 50,
  ]);
  expect((await listOrders(owner, {})).data).toHaveLength(10);
});

test("an order that one product cannot fill takes none of the others", async () => {
  const ctx = await aWorkspace();
  const [plenty, scarce] = [await aProduct(ctx, 9), await aProduct(ctx, 1, "Cap")];
  expect((await failureOf(order(ctx, [plenty, scarce], 2))).message).toBe(
    "Only 1 of “Cap” are in stock.",
  );
  expect(await codeOf(order(ctx, [plenty, plenty]))).toBe("invalid");
  await updateProduct(ctx, { id: scarce.id, price: -1 });
  expect(await codeOf(order(ctx, [plenty, scarce]))).toBe("conflict");
  expect(await stockOf(ctx, plenty)).toBe(9);
});

test("a line keeps its name and price, and its product, until the workspace goes", async () => {
  const ctx = await aWorkspace();
  const mug = await aProduct(ctx, 5);
  await order(ctx, [mug], 2);
  expect(await codeOf(updateProduct(ctx, { id: mug.id, version: mug.version, stock: 5 }))).toBe(
    "conflict",
  );
  await updateProduct(ctx, { id: mug.id, name: "Big mug", price: 9900 });
  expect((await listOrders(ctx, {})).data[0].lines).toEqual([
    { productId: mug.id, name: "Mug", price: 1250, quantity: 2 },
  ]);
  expect(await codeOf(deleteProduct(ctx, mug))).toBe("conflict");
  await deleteWorkspace(ctx, { confirmation: ctx.workspace.slug });
});

test("cancelling puts the stock back once, completing does not, and each is audited", async () => {
  const ctx = await aWorkspace();
  const mug = await aProduct(ctx, 5);
  const [cancelled, completed] = [await order(ctx, [mug], 2), await order(ctx, [mug], 1)];
  await Promise.allSettled(
    [1, 2, 3].map(() => closeOrder(ctx, { id: cancelled.id, status: "cancelled" })),
  );
  await closeOrder(ctx, { id: completed.id, status: "completed" });
  expect(await codeOf(closeOrder(ctx, { id: completed.id, status: "cancelled" }))).toBe("conflict");

  expect((await auditOf(mug.id)).map(({ changes }) => changes.stock.new)).toEqual([5, 3, 2, 4]);
  expect(await stockOf(ctx, mug)).toBe(4);
  expect((await auditOf(cancelled.id)).map(({ action }) => action)).toEqual([
    "order.created",
    "order.cancelled",
  ]);
  expect((await auditOf(completed.id)).map(({ action }) => action)).toEqual([
    "order.created",
    "order.completed",
  ]);
});

test("a member cancels only their own and completes none, and another workspace reaches nothing", async () => {
  const [ctx, other] = [await aWorkspace(), await aWorkspace()];
  const [member, mug] = [await aMemberOf(ctx), await aProduct(ctx, 5)];
  const [theirs, own] = [await order(ctx, [mug]), await order(member, [mug])];
  expect(await codeOf(closeOrder(member, { id: theirs.id, status: "cancelled" }))).toBe(
    "forbidden",
  );
  expect(await codeOf(closeOrder(member, { id: own.id, status: "completed" }))).toBe("forbidden");
  await closeOrder(member, { id: own.id, status: "cancelled" });

  expect(await codeOf(order(other, [mug]))).toBe("not_found");
  expect(await codeOf(closeOrder(other, { id: theirs.id, status: "cancelled" }))).toBe("not_found");
  expect((await listOrders(other, {})).data).toEqual([]);
});
