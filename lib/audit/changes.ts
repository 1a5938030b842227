import type { Changes, FieldValue } from "@slipway/db/schema";

/** The fields that differ, each with its old and new value. `before` is `null` for a new record. */
export function changesBetween<Field extends string>(
  before: Record<NoInfer<Field>, FieldValue> | null,
  after: Record<NoInfer<Field>, FieldValue>,
  fields: readonly Field[],
): Changes {
  const changes: Changes = {};
  for (const field of fields) {
    const old = before?.[field] ?? null;
    if (comparable(old) !== comparable(after[field])) changes[field] = { old, new: after[field] };
  }
  return changes;
}

/** The same, over all of `after`. */
export function differences(
  before: Record<string, FieldValue> | null,
  after: Record<string, FieldValue>,
): Changes {
  return changesBetween(before, after, Object.keys(after));
}

export function isEmpty(changes: Changes): boolean {
  return Object.keys(changes).length === 0;
}

// The order of a list means nothing, and an empty list is the same as none.
function comparable(value: FieldValue): string {
  if (!Array.isArray(value)) return JSON.stringify(value);
  return JSON.stringify(value.length > 0 ? value.toSorted() : null);
}
