import type { Handle } from "@slipway/db";
import { contactMessages, type NewContactMessageRow } from "@slipway/db/schema";
import { only } from "@/lib/core/rows";

export async function insert(db: Handle, values: NewContactMessageRow): Promise<{ id: string }> {
  return only(
    await db.insert(contactMessages).values(values).returning({ id: contactMessages.id }),
  );
}
