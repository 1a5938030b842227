import { items } from "@slipway/db/schema";
import { expect, test } from "vitest";
import { formatCount } from "@/lib/core/count";
import { createItem } from "@/lib/items/service";
import { trashItem } from "@/lib/items/trash-service";
import { getOverview } from "@/lib/overview/service";
import { ensureWorkspace, listMemberships, openWorkspace } from "@/lib/workspaces/service";
import { aUser, auditOf, aWorkspace, db, failureOf } from "../support/fixtures";

test("a user gets one first workspace, however many requests ask at once", async () => {
  const user = await aUser({ name: "Ada Lovelace" });

  const [first] = await Promise.all([1, 2, 3, 4].map(() => ensureWorkspace(user)));

  expect(await listMemberships(user)).toEqual([{ workspace: first, role: "owner" }]);
  expect(first.name).toBe("My workspace");
  expect(await auditOf(first.id)).toMatchObject([
    { action: "workspace.created", actorId: user.actor.id },
  ]);
});

test("a workspace does not exist for anyone but its members, site admins included", async () => {
  const { workspace } = await aWorkspace();
  const outsider = await aWorkspace();

  for (const [user, slug] of [
    [outsider, workspace.slug],
    [await aUser({ role: "admin" }), workspace.slug],
    [outsider, "no\0such"],
    [outsider, undefined],
  ]) {
    expect((await failureOf(openWorkspace(user, slug))).code).toBe("not_found");
  }
});

test("the overview counts this workspace's items, up to a cap", async () => {
  const ctx = await aWorkspace();
  await createItem(ctx, { name: "A", featured: true });
  await trashItem(ctx, await createItem(ctx, { name: "B", featured: true }));
  expect((await getOverview(ctx)).items).toEqual({
    draft: 1,
    pending: 0,
    approved: 0,
    rejected: 0,
    trashed: 1,
  });

  const { activity } = await getOverview(ctx);
  expect([activity.length, activity.reduce((sum, { count }) => sum + count, 0)]).toEqual([30, 4]);

  const workspaceId = ctx.workspace.id;
  await db
    .insert(items)
    .values(Array.from({ length: 10_005 }, (_, n) => ({ workspaceId, name: "x", slug: `${n}` })));
  const { draft: active } = (await getOverview(ctx)).items;
  expect([active, formatCount(active)]).toEqual([10_001, "10,000+"]);
});
