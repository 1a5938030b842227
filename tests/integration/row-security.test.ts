import {
  activeDays,
  apiKeys,
  auditChains,
  auditEntries,
  comments,
  favourites,
  idempotencyKeys,
  invitations,
  itemLabels,
  items,
  labels,
  memberships,
  sessions,
  users,
  workspaces,
} from "@slipway/db/schema";
import { eq, sql } from "drizzle-orm";
import { beforeAll, expect, test } from "vitest";
import { createApiKey } from "@/lib/api-keys/service";
import { addComment } from "@/lib/comments/service";
import { inWorkspace } from "@/lib/core/transaction";
import { invite } from "@/lib/invitations/service";
import { createItem, setFavourite } from "@/lib/items/service";
import { aWorkspace, db, failureOf } from "../support/fixtures";

let ours;
let theirs;
let ourItem;
let theirItem;

beforeAll(async () => {
  [ours, theirs] = [await aWorkspace(), await aWorkspace()];
  ourItem = await createItem(ours, { name: "Ours", tags: ["a"] }, "key");
  theirItem = await createItem(theirs, { name: "Theirs", tags: ["b"] }, "key");
  for (const [ctx, { id }] of [
    [ours, ourItem],
    [theirs, theirItem],
  ]) {
    await invite(ctx, { email: "guest@example.com", role: "member" });
    await addComment(ctx, { itemId: id, body: "Hello" });
    await setFavourite(ctx, { id, favourite: true });
    await createApiKey(ctx, { name: "Key", scope: "read" });
  }
});

const refusal = async (work) => (await failureOf(inWorkspace(ours, work))).cause.message;

test.each(
  Object.entries({
    items,
    labels,
    itemLabels,
    memberships,
    invitations,
    comments,
    favourites,
    apiKeys,
    idempotencyKeys,
    auditEntries,
    auditChains,
    activeDays,
  }),
)(
  "a query on %s with no workspace filter returns only this workspace's rows",
  async (_name, table) => {
    const workspacesSeen = (handle) => handle.selectDistinct({ id: table.workspaceId }).from(table);

    expect(await workspacesSeen(db)).toContainEqual({ id: theirs.workspace.id });
    expect(await inWorkspace(ours, workspacesSeen)).toEqual([{ id: ours.workspace.id }]);
  },
);

test("only this workspace and its members are visible", async () => {
  const idsIn = (table) => inWorkspace(ours, (tx) => tx.select({ id: table.id }).from(table));
  expect(await idsIn(workspaces)).toEqual([{ id: ours.workspace.id }]);
  expect(await idsIn(users)).toEqual([{ id: ours.actor.id }]);
});

test("another workspace's row cannot be changed or deleted by its id", async () => {
  const isTheirs = eq(items.id, theirItem.id);
  await inWorkspace(ours, async (tx) => {
    await tx.update(items).set({ name: "Taken" }).where(isTheirs);
    await tx.delete(items).where(isTheirs);
  });
  expect(await db.select({ name: items.name }).from(items).where(isTheirs)).toEqual([
    { name: "Theirs" },
  ]);
});

test("a row cannot be written into, or moved to, another workspace", async () => {
  const workspaceId = theirs.workspace.id;
  expect(
    await refusal((tx) => tx.insert(items).values({ workspaceId, name: "x", slug: "x" })),
  ).toContain("row-level security");
  expect(
    await refusal((tx) => tx.update(items).set({ workspaceId }).where(eq(items.id, ourItem.id))),
  ).toContain("row-level security");
});

test("an item cannot be given another workspace's label", async () => {
  const [label] = await db.select().from(labels).where(eq(labels.workspaceId, theirs.workspace.id));
  const link = { workspaceId: ours.workspace.id, itemId: ourItem.id, labelId: label.id };
  expect(await refusal((tx) => tx.insert(itemLabels).values(link))).toContain(
    "item_labels_label_fk",
  );
});

test("credentials are closed, and audit entries can only be added", async () => {
  const ourEntries = eq(auditEntries.workspaceId, ours.workspace.id);
  for (const work of [
    (tx) => tx.select().from(sessions),
    (tx) => tx.execute(sql`select from email_links`),
    (tx) => tx.execute(sql`select from security_events`),
    (tx) => tx.execute(sql`select from graphile_worker.jobs`),
    (tx) => tx.execute(sql`select password from accounts`),
    (tx) => tx.update(users).set({ role: "admin" }).where(eq(users.id, ours.actor.id)),
    (tx) => tx.update(auditEntries).set({ notes: "x" }).where(ourEntries),
    (tx) => tx.delete(auditEntries).where(ourEntries),
    (tx) => tx.execute(sql`truncate audit_entries`),
  ]) {
    expect(await refusal(work)).toContain("permission denied");
  }
});

test("with no workspace set, nothing is visible", async () => {
  const seen = await inWorkspace(ours, async (tx) => {
    await tx.execute(sql`select set_config('app.workspace_id', '', true)`);
    return [...(await tx.select().from(items)), ...(await tx.select().from(users))];
  });
  expect(seen).toEqual([]);
});

test("the search function, which runs past row-level security, finds only this workspace's items", async () => {
  const found = await inWorkspace(ours, (tx) =>
    tx.execute(sql`select app.search_items('ours | theirs') as id`),
  );
  expect([...found]).toEqual([{ id: ourItem.id }]);
});

test("no table with a workspace column shows another workspace's rows, the demo data's included", async () => {
  const tables = await db.execute(sql`
    select table_name as name from information_schema.columns
    where table_schema = 'public' and column_name = 'workspace_id'`);
  expect(tables.length).toBeGreaterThan(12);

  for (const { name } of tables) {
    const foreign = sql`select from ${sql.identifier(name)} where workspace_id is distinct from ${ours.workspace.id}`;
    const seen = await inWorkspace(ours, (tx) => tx.execute(foreign)).then(
      ({ length }) => `${length} rows`,
      ({ cause }) => cause.message,
    );
    expect(seen, name).toMatch(/^0 rows|^permission denied/);
  }
});
