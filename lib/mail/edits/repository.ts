import type { Handle } from "@slipway/db";
import { type EmailTemplateRow, emailTemplates } from "@slipway/db/schema";
import { eq } from "drizzle-orm";
import { holdLock } from "@/lib/core/locks";
import type { Message } from "../fill";

export function list(db: Handle): Promise<EmailTemplateRow[]> {
  return db.select().from(emailTemplates);
}

export function find(db: Handle, name: string): Promise<EmailTemplateRow | undefined> {
  return db.query.emailTemplates.findFirst({ where: eq(emailTemplates.name, name) });
}

/** A template that was never edited has no row to lock. */
export async function lock(db: Handle, name: string): Promise<EmailTemplateRow | undefined> {
  await holdLock(db, "template", name);
  return find(db, name);
}

export async function save(db: Handle, name: string, message: Message): Promise<void> {
  await db
    .insert(emailTemplates)
    .values({ name, ...message })
    .onConflictDoUpdate({ target: emailTemplates.name, set: message });
}

export async function remove(db: Handle, name: string): Promise<void> {
  await db.delete(emailTemplates).where(eq(emailTemplates.name, name));
}
