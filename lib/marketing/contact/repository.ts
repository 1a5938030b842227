import type { Handle } from "@slipway/db";
import {
  type ContactMessageRow,
  contactMessages,
  type NewContactMessageRow,
} from "@slipway/db/schema";
import { eq } from "drizzle-orm";
import { only } from "@/lib/core/rows";

export function find(db: Handle, id: string): Promise<ContactMessageRow | undefined> {
  return db.query.contactMessages.findFirst({ where: eq(contactMessages.id, id) });
}

export function listFrom(db: Handle, email: string): Promise<ContactMessageRow[]> {
  return db.query.contactMessages.findMany({
    where: eq(contactMessages.email, email),
    orderBy: [contactMessages.createdAt, contactMessages.id],
  });
}

export async function insert(db: Handle, values: NewContactMessageRow): Promise<{ id: string }> {
  return only(
    await db.insert(contactMessages).values(values).returning({ id: contactMessages.id }),
  );
}

export async function removeFrom(db: Handle, email: string): Promise<void> {
  await db.delete(contactMessages).where(eq(contactMessages.email, email));
}
