import type { Transaction } from "@slipway/db";
import * as audit from "@/lib/audit/repository";
import type { AuditEvent } from "@/lib/audit/schemas";
import { userIdOf, type WorkspaceContext } from "@/lib/core/context";
import { byId } from "@/lib/core/fields";
import { parse } from "@/lib/core/input";
import { absoluteUrl } from "@/lib/core/origins";
import { inWorkspace } from "@/lib/core/transaction";
import { enqueueMail } from "@/lib/mail/send";
import * as users from "@/lib/users/repository";
import { itemEvent } from "./events";
import * as items from "./repository";
import { approveItemsSchema, type Item, reviewSchema } from "./schemas";
import { nextStatus } from "./status";
import { findItem, lockItem, lockItems, requireCurrent } from "./steps";

export function submitItem(ctx: WorkspaceContext, input: unknown): Promise<Item> {
  return changeStatus(ctx, input, "submit");
}

export function withdrawItem(ctx: WorkspaceContext, input: unknown): Promise<Item> {
  return changeStatus(ctx, input, "withdraw");
}

/** With a `version`, the verdict applies only to the text that the reviewer read. */
export async function reviewItem(ctx: WorkspaceContext, input: unknown): Promise<Item> {
  const { id, verdict, notes, version } = parse(reviewSchema, input);

  return inWorkspace(ctx, async (tx) => {
    const before = await lockItem(tx, ctx, id, "item.review");
    requireCurrent(before, version);
    await audit.record(tx, ctx, await review(tx, ctx, before, verdict, notes));
    return findItem(tx, ctx, id);
  });
}

/** All of them, or none. */
export async function approveItems(ctx: WorkspaceContext, input: unknown): Promise<void> {
  const { ids, versions } = parse(approveItemsSchema, input);

  await inWorkspace(ctx, async (tx) => {
    const events = [];
    for (const item of await lockItems(tx, ctx, ids, "item.review")) {
      requireCurrent(item, versions?.[ids.indexOf(item.id)]);
      events.push(await review(tx, ctx, item, "approve"));
    }
    await audit.record(tx, ctx, events);
  });
}

async function changeStatus(
  ctx: WorkspaceContext,
  input: unknown,
  move: "submit" | "withdraw",
): Promise<Item> {
  const { id } = parse(byId, input);

  return inWorkspace(ctx, async (tx) => {
    const before = await lockItem(tx, ctx, id, "item.submit");
    requireCurrent(before);
    const submittedBy = move === "submit" ? userIdOf(ctx) : null;
    await items.update(tx, ctx.workspace.id, [id], {
      status: nextStatus(before, move),
      submittedBy,
    });

    const after = await findItem(tx, ctx, id);
    await audit.record(tx, ctx, itemEvent("item.status_changed", before, after));
    return after;
  });
}

async function review(
  tx: Transaction,
  ctx: WorkspaceContext,
  item: Item,
  verdict: "approve" | "reject",
  notes?: string | null,
): Promise<AuditEvent> {
  const status = nextStatus(item, verdict);
  await items.update(tx, ctx.workspace.id, [item.id], { status });

  // Row-level security hides a submitter who has left the workspace, so they get no mail.
  const submitter = item.submittedBy ? await users.find(tx, item.submittedBy) : undefined;
  if (submitter?.activityMail && submitter.emailVerified && submitter.id !== userIdOf(ctx)) {
    await enqueueMail(tx, "mail.send", {
      template: "item-reviewed",
      to: submitter.email,
      variables: {
        item: item.name,
        verdict: status,
        reviewer: ctx.actor.type === "system" ? "The system" : ctx.actor.name,
        notes: notes ?? "They left no note.",
        url: absoluteUrl(`/w/${ctx.workspace.slug}/items/${item.id}`),
      },
    });
  }
  return itemEvent(
    "item.reviewed",
    item,
    { ...item, status },
    { notes, metadata: { verdict: status } },
  );
}
