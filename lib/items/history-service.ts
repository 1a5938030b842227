import type { Transaction } from "@slipway/db";
import type { FieldValue } from "@slipway/db/schema";
import * as audit from "@/lib/audit/repository";
import { type AuditEntry, auditPageSchema } from "@/lib/audit/schemas";
import type { WorkspaceContext } from "@/lib/core/context";
import { notFoundError } from "@/lib/core/errors";
import { parse } from "@/lib/core/input";
import { allPages, type Page } from "@/lib/core/pagination";
import { authorize, can } from "@/lib/core/permissions";
import { inWorkspace } from "@/lib/core/transaction";
import {
  editableFields,
  type Item,
  type ItemPatch,
  itemHistorySchema,
  itemPatchSchema,
  restoreVersionSchema,
} from "./schemas";
import { applyEdit, findItem, lockItem, requireCurrent } from "./steps";

export interface ItemHistory extends Page<AuditEntry> {
  /** By action, if asked for. */
  counts?: Record<string, number>;
}

/** Also for an item that was deleted for good. */
export async function listItemHistory(ctx: WorkspaceContext, input: unknown): Promise<ItemHistory> {
  authorize(ctx, "item.read");
  const { id, counts: withCounts, ...query } = parse(itemHistorySchema, input);

  return inWorkspace(ctx, async (tx) => {
    const page = await audit.list(tx, ctx.workspace.id, { ...query, entity: id });
    if (!withCounts && page.data[0]?.action.startsWith("item.")) return page;

    const counts = await audit.countByAction(tx, ctx.workspace.id, id);
    if (!counts["item.created"]) throw notFoundError("item");
    return withCounts ? { ...page, counts } : page;
  });
}

/** Puts the fields back as that entry left them, as a new edit. The status is not one of them. */
export async function restoreVersion(
  ctx: WorkspaceContext,
  input: unknown,
): Promise<{ item: Item; changed: boolean }> {
  const { id, entryId } = parse(restoreVersionSchema, input);

  return inWorkspace(ctx, async (tx) => {
    const before = await lockItem(tx, ctx, id, "item.update");
    requireCurrent(before);
    const patch = await fieldsAfter(tx, ctx, before, entryId);
    if (!can(ctx, "item.feature")) patch.featured = undefined;

    const events = await applyEdit(tx, ctx, before, patch, { metadata: { restoredFrom: entryId } });
    await audit.record(tx, ctx, events);
    return { item: await findItem(tx, ctx, id), changed: events.length > 0 };
  });
}

/** Undoes each later entry, from the newest back. */
async function fieldsAfter(
  tx: Transaction,
  ctx: WorkspaceContext,
  item: Item,
  entryId: string,
): Promise<ItemPatch> {
  const fields: Record<string, FieldValue> = {};
  const entries = allPages((page) =>
    audit.list(tx, ctx.workspace.id, { ...auditPageSchema.parse(page), entity: item.id }),
  );

  for await (const { id, changes } of entries) {
    if (id === entryId) return parse(itemPatchSchema, fields);
    for (const field of editableFields) {
      if (changes[field]) fields[field] = changes[field].old;
    }
  }
  throw notFoundError("version");
}
