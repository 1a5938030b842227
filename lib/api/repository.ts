import type { Handle } from "@slipway/db";
import { type IdempotencyKeyRow, idempotencyKeys } from "@slipway/db/schema";
import { only } from "@/lib/core/rows";

/** Answers with the row that has the key: this one, or an earlier one, whose commit it waits for. */
export async function claim(db: Handle, values: IdempotencyKeyRow): Promise<IdempotencyKeyRow> {
  const { workspaceId, keyHash } = idempotencyKeys;
  return only(
    await db
      .insert(idempotencyKeys)
      .values(values)
      .onConflictDoUpdate({ target: [workspaceId, keyHash], set: { keyHash: values.keyHash } })
      .returning(),
  );
}
