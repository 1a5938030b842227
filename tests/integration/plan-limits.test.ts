import { invitations, planGrants, usageCounters } from "@slipway/db/schema";
import { eq } from "drizzle-orm";
import { expect, test } from "vitest";
import { createRow } from "@/lib/admin/kit/write-service";
import { createApiKey, openWorkspaceWithKey } from "@/lib/api-keys/service";
import { startCheckout } from "@/lib/billing/checkout-service";
import { getBilling } from "@/lib/billing/service";
import { acceptInvitation } from "@/lib/invitations/invitee-service";
import { tokenOf } from "@/lib/invitations/schemas";
import { invite, resendInvitation } from "@/lib/invitations/service";
import { createItem, updateItem } from "@/lib/items/service";
import { importItems } from "@/lib/items/transfer/service";
import { restoreItem, trashItem } from "@/lib/items/trash-service";
import { grantsAdmin, plansAdmin } from "@/lib/plans/admin";
import { expireGrants, grantPlan, revokeGrant } from "@/lib/plans/grants/service";
import { consume } from "@/lib/plans/service";
import { act, edit } from "../support/admin";
import {
  aMemberOf,
  aUser,
  auditOf,
  aVisit,
  aWorkspace,
  db,
  failureOf,
  unique,
} from "../support/fixtures";
import { onPlan } from "../support/plans";

const importSome = (ctx, rows, options?) =>
  importItems(ctx, Buffer.from(`name\n${"Item\n".repeat(rows)}`), options);
const usageOf = async (ctx) => (await getBilling(ctx, {})).usage;
const outcomes = async (attempts) =>
  (await Promise.allSettled(attempts)).map(({ reason }) => reason?.code ?? "ok").sort();
const downgrade = ({ workspace }) =>
  db.delete(planGrants).where(eq(planGrants.workspaceId, workspace.id));
const planNamed = (slug) => db.query.plans.findFirst({ where: (plan) => eq(plan.slug, slug) });

test("of creations, an import and a restore that race for the last places, only what fits gets in", async () => {
  const ctx = await aWorkspace();
  const trashed = await trashItem(ctx, await createItem(ctx, { name: "Trashed" }));
  await importSome(ctx, 47);

  const results = await outcomes([
    ...[1, 2, 3, 4, 5, 6].map(() => createItem(ctx, { name: "Racing" })),
    importSome(ctx, 1),
    restoreItem(ctx, trashed),
  ]);

  expect(results).toEqual([...Array(3).fill("ok"), ...Array(5).fill("plan_limit")]);
  expect((await usageOf(ctx)).items).toBe(50);
});

test("an import that does not fit adds nothing, says so in its preview, and offers the upgrade", async () => {
  const ctx = await aWorkspace();
  for (const preview of [true, false]) {
    expect(await failureOf(importSome(ctx, 51, { preview }))).toMatchObject({
      status: 402,
      message: expect.stringContaining("Free plan allows 50 items, and this would make 51"),
      upgradeUrl: `${process.env.APP_URL}/w/${ctx.workspace.slug}/billing`,
    });
  }
  expect((await usageOf(ctx)).items).toBe(0);
});

test("a downgrade deletes nothing, and stops only additions", async () => {
  const ctx = await onPlan(await aWorkspace(), "pro");
  const item = await createItem(ctx, { name: "Kept" }, "key");
  await importSome(ctx, 60);
  await downgrade(ctx);

  expect((await failureOf(createItem(ctx, { name: "More" }))).code).toBe("plan_limit");
  expect((await createItem(ctx, { name: "Kept" }, "key")).id).toBe(item.id);
  expect((await updateItem(ctx, { id: item.id, name: "Edited" })).name).toBe("Edited");
  expect((await usageOf(ctx)).items).toBe(61);
});

test("an open invitation holds a seat, an expired one must find one again, and a full team takes nobody", async () => {
  const ctx = await aWorkspace();
  const guest = await aUser();
  const first = await invite(ctx, { email: guest.actor.email, role: "member" });
  const inviteOne = () => invite(ctx, { email: `${unique()}@example.com`, role: "member" });
  expect(await outcomes([1, 2, 3, 4, 5].map(inviteOne))).toEqual([
    "ok",
    "ok",
    "ok",
    "plan_limit",
    "plan_limit",
  ]);
  await resendInvitation(ctx, { id: first });

  const expire = (expiresAt) =>
    db.update(invitations).set({ expiresAt }).where(eq(invitations.id, first));
  await expire(new Date(0));
  await inviteOne();
  expect((await failureOf(resendInvitation(ctx, { id: first }))).code).toBe("plan_limit");

  await expire(new Date("2999-01-01"));
  for (let count = 0; count < 4; count++) await aMemberOf(ctx);
  expect((await failureOf(acceptInvitation(guest, { token: tokenOf(first) }))).code).toBe(
    "plan_limit",
  );
});

test("API calls are counted by month, exactly up to the limit", async () => {
  const ctx = await aWorkspace();
  const { token } = await createApiKey(ctx, { name: "Key", scope: "read" });
  const call = () => openWorkspaceWithKey(aVisit(), token, ctx.workspace.slug);
  await consume(db, ctx.workspace, "apiCalls", 9998);

  expect(await outcomes([call(), call(), call(), call()])).toEqual([
    "ok",
    "ok",
    "plan_limit",
    "plan_limit",
  ]);
  expect((await usageOf(ctx)).apiCalls).toBe(10_000);

  await db
    .update(usageCounters)
    .set({ period: "2020-01-01" })
    .where(eq(usageCounters.workspaceId, ctx.workspace.id));
  await call();
  expect((await usageOf(ctx)).apiCalls).toBe(1);
});

test("with no Stripe key, billing says that it is off", async () => {
  const ctx = await aWorkspace();
  expect((await getBilling(ctx, {})).provider).toBeUndefined();
  expect(
    (await failureOf(startCheckout(ctx, { plan: "pro", interval: "month" }))).message,
  ).toContain("switched off");
});

test("an admin grants a plan until a date; a job records its end once; it can be revoked", async () => {
  const [admin, ctx, pro] = [
    await aUser({ role: "admin" }),
    await aWorkspace(),
    await planNamed("pro"),
  ];
  const values = { workspaceId: ctx.workspace.id, planId: pro.id, endsAt: "2999-01-01T00:00:00Z" };
  const planNow = async () => (await getBilling(ctx, {})).plan.slug;
  for (const call of [grantPlan, revokeGrant])
    expect((await failureOf(call(ctx, values))).code).toBe("forbidden");
  expect(
    (await failureOf(createRow(admin, grantsAdmin, { ...values, endsAt: "2020-01-01T00:00:00Z" })))
      .fields,
  ).toHaveProperty("endsAt");

  const { id } = await createRow(admin, grantsAdmin, values);
  expect(await planNow()).toBe("pro");
  await db.update(planGrants).set({ endsAt: new Date() }).where(eq(planGrants.id, id));
  expect(await planNow()).toBe("free");
  await Promise.all([1, 2].map(() => expireGrants({ db, actor: { type: "system" } })));
  await act(admin, grantsAdmin, "delete", (await createRow(admin, grantsAdmin, values)).id);

  expect(await planNow()).toBe("free");
  expect((await getBilling(ctx, {})).history.data.toReversed()).toMatchObject([
    { reason: "granted", previousPlan: "Free", newPlan: "Pro" },
    { reason: "grant_expired", previousPlan: "Pro", newPlan: "Free" },
    { reason: "granted" },
    { reason: "grant_revoked" },
  ]);
  expect((await auditOf(id)).map(({ action }) => action)).toEqual([
    "plan_grant.created",
    "plan_grant.expired",
  ]);
});

test.each([
  [{ active: "false" }, "plans_free_stays_active_and_unpriced"],
  [{ monthlyPrice: "5" }, "plans_free_stays_active_and_unpriced"],
  [{ slug: "gratis" }, "no such field"],
  [{ limits: '{"itmes": 5, "members": 1, "apiCalls": 1}' }, "each of items"],
  [{ limits: '{"items": -1, "members": 1, "apiCalls": 1}' }, "at least 0"],
  [{ currency: "xyz" }, "such as usd"],
])("the free plan refuses the edit %j", async (values, reason) => {
  const admin = await aUser({ role: "admin" });
  expect(
    (await failureOf(edit(admin, plansAdmin, (await planNamed("free")).id, values))).message,
  ).toContain(reason);
});
