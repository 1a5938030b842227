import type { Transaction } from "@slipway/db";
import { changesBetween, isEmpty } from "@/lib/audit/changes";
import * as audit from "@/lib/audit/repository";
import type { AuditEntry } from "@/lib/audit/schemas";
import { userIdOf, type WorkspaceContext } from "@/lib/core/context";
import { AppError, notFoundError } from "@/lib/core/errors";
import { parse } from "@/lib/core/input";
import type { Page } from "@/lib/core/pagination";
import { applyPatch } from "@/lib/core/patch";
import { authorize, type Permission } from "@/lib/core/permissions";
import { withFreeSlug } from "@/lib/core/slug";
import { inWorkspace } from "@/lib/core/transaction";
import * as labels from "@/lib/labels/repository";
import { namesOf } from "@/lib/labels/schemas";
import * as items from "./repository";
import {
  auditedFields,
  createItemSchema,
  type Item,
  itemHistorySchema,
  itemIdSchema,
  listItemsSchema,
  updateItemSchema,
} from "./schemas";

export async function listItems(ctx: WorkspaceContext, input: unknown): Promise<Page<Item>> {
  authorize(ctx, "item.read");
  const query = parse(listItemsSchema, input);
  return inWorkspace(ctx, (tx) => items.list(tx, ctx.workspace.id, query));
}

/** Finds an item in the trash too; its `trashedAt` says so. */
export async function getItem(ctx: WorkspaceContext, input: unknown): Promise<Item> {
  authorize(ctx, "item.read");
  const { id } = parse(itemIdSchema, input);
  return inWorkspace(ctx, (tx) => findItem(tx, ctx, id));
}

export async function listItemHistory(
  ctx: WorkspaceContext,
  input: unknown,
): Promise<Page<AuditEntry>> {
  authorize(ctx, "item.read");
  const { id, ...page } = parse(itemHistorySchema, input);
  return inWorkspace(ctx, async (tx) => {
    const history = await audit.list(tx, ctx.workspace.id, { entityId: id, ...page });
    if (!history.data[0]?.action.startsWith("item.")) await findItem(tx, ctx, id);
    return history;
  });
}

export async function createItem(ctx: WorkspaceContext, input: unknown): Promise<Item> {
  authorize(ctx, "item.create");
  const { slug, category, tags, collections, ...fields } = parse(createItemSchema, input);
  if (fields.featured) authorize(ctx, "item.feature");

  return inWorkspace(ctx, async (tx) => {
    const workspaceId = ctx.workspace.id;
    const assigned = await labels.findOrCreate(tx, workspaceId, { category, tags, collections });
    const values = { ...fields, createdBy: userIdOf(ctx) };
    const id = slug
      ? await items.insert(tx, workspaceId, { ...values, slug })
      : await withFreeSlug(fields.name, (free) =>
          items.insertIfSlugFree(tx, workspaceId, { ...values, slug: free }),
        );
    await labels.assign(tx, workspaceId, id, assigned);

    const item = await findItem(tx, ctx, id);
    const changes = changesBetween(null, item, auditedFields);
    await audit.record(tx, ctx, { action: "item.created", entity: item, changes });
    return item;
  });
}

/** With a `version`, refuses to overwrite a change that the caller has not seen. */
export async function updateItem(ctx: WorkspaceContext, input: unknown): Promise<Item> {
  const { id, version, notes, ...patch } = parse(updateItemSchema, input);
  const { category, tags, collections, ...columns } = patch;

  return inWorkspace(ctx, async (tx) => {
    const before = await lockItem(tx, ctx, id, "item.update");
    if (before.trashedAt) {
      throw new AppError("conflict", "This item is in the trash. Restore it before editing it.");
    }
    if (version !== undefined && version !== before.version) {
      throw new AppError("conflict", "Someone else changed this item after you opened it.");
    }

    const wanted = applyPatch(before, patch);
    const assigned = await labels.findOrCreate(tx, ctx.workspace.id, wanted);
    const changes = changesBetween(before, { ...wanted, ...namesOf(assigned) }, auditedFields);
    if (isEmpty(changes)) return before;
    if (changes.featured) authorize(ctx, "item.feature");

    await labels.assign(tx, ctx.workspace.id, id, assigned);
    const after = await items.update(tx, ctx.workspace.id, id, columns);
    await audit.record(tx, ctx, { action: "item.updated", entity: after, changes, notes });
    return after;
  });
}

export function trashItem(ctx: WorkspaceContext, input: unknown): Promise<Item> {
  return setTrashed(ctx, input, true);
}

export function restoreItem(ctx: WorkspaceContext, input: unknown): Promise<Item> {
  return setTrashed(ctx, input, false);
}

async function setTrashed(ctx: WorkspaceContext, input: unknown, trashed: boolean): Promise<Item> {
  const { id } = parse(itemIdSchema, input);

  return inWorkspace(ctx, async (tx) => {
    const before = await lockItem(tx, ctx, id, trashed ? "item.trash" : "item.restore");
    if (Boolean(before.trashedAt) === trashed) return before;

    const trashedAt = trashed ? new Date() : null;
    const after = await items.update(tx, ctx.workspace.id, id, { trashedAt });
    await audit.record(tx, ctx, {
      action: trashed ? "item.deleted" : "item.restored",
      entity: after,
      changes: { trashed: { old: !trashed, new: trashed } },
    });
    return after;
  });
}

async function findItem(tx: Transaction, ctx: WorkspaceContext, id: string): Promise<Item> {
  const item = await items.find(tx, ctx.workspace.id, id);
  if (!item) throw notFoundError("item");
  return item;
}

/** These permissions depend on who created the item, so they are checked once it is held. */
async function lockItem(
  tx: Transaction,
  ctx: WorkspaceContext,
  id: string,
  permission: Permission,
): Promise<Item> {
  const item = await items.lock(tx, ctx.workspace.id, id);
  if (!item) throw notFoundError("item");
  authorize(ctx, permission, item);
  return item;
}
