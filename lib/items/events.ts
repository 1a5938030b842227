import type { Changes } from "@slipway/db/schema";
import type { itemActions } from "@/lib/audit/actions";
import { changesBetween } from "@/lib/audit/changes";
import type { AuditEvent } from "@/lib/audit/schemas";
import { auditedFields, type Item } from "./schemas";

type State = Pick<Item, "id" | "trashedAt" | (typeof auditedFields)[number]>;

/** The audit entry for any change to an item. `before` is `null` for a new one. */
export function itemEvent(
  action: (typeof itemActions)[number],
  before: State | null,
  after: State,
  extra: Pick<AuditEvent, "notes" | "metadata"> = {},
): AuditEvent & { changes: Changes } {
  const changes = changesBetween(before, after, auditedFields);
  const trashed = { old: Boolean(before?.trashedAt), new: Boolean(after.trashedAt) };
  if (trashed.old !== trashed.new) changes.trashed = trashed;
  return {
    action,
    entity: after,
    changes,
    status: { previous: before?.status ?? null, new: after.status },
    ...extra,
  };
}
