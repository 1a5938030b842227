import type { Handle, Transaction } from "@slipway/db";
import { type AuditEntryRow, auditEntries, type Changes, type UserRow } from "@slipway/db/schema";
import { and, desc, eq, like, lt, or } from "drizzle-orm";
import type { Actor } from "@/lib/core/context";
import { type Page, type PageRequest, toPage } from "@/lib/core/pagination";
import type { AuditAction, AuditEntry } from "./schemas";

interface Event {
  action: AuditAction;
  entity: { id: string; name: string };
  changes: Changes;
  notes?: string | null;
}

/** Takes a transaction and never the database, so that a change and its entry commit together. */
export async function record(
  tx: Transaction,
  { workspace, actor }: { workspace: { id: string }; actor: Actor },
  { action, entity, changes, notes }: Event,
): Promise<void> {
  await tx.insert(auditEntries).values({
    workspaceId: workspace.id,
    action,
    entityId: entity.id,
    entityName: entity.name,
    changes,
    notes,
    actorType: actor.type,
    ...(actor.type === "user" && { actorId: actor.id, actorName: actor.name }),
  });
}

export async function list(
  db: Handle,
  workspaceId: string,
  {
    entityId,
    actorId,
    cursor,
    limit,
  }: PageRequest<number> & { entityId?: string; actorId?: string },
): Promise<Page<AuditEntry>> {
  const rows = await db
    .select()
    .from(auditEntries)
    .where(
      and(
        eq(auditEntries.workspaceId, workspaceId),
        entityId ? eq(auditEntries.entityId, entityId) : undefined,
        actorId ? eq(auditEntries.actorId, actorId) : undefined,
        cursor ? lt(auditEntries.position, cursor) : undefined,
      ),
    )
    .orderBy(desc(auditEntries.position))
    .limit(limit + 1);
  const page = toPage(rows, limit, (row) => row.position);
  return { ...page, data: page.data.map(toEntry) };
}

/** Takes a person's name and address out of the entries. They are never in `changes`. */
export async function forget(
  tx: Transaction,
  { id, email, emailVerified }: UserRow,
): Promise<void> {
  await tx.update(auditEntries).set({ actorName: null }).where(eq(auditEntries.actorId, id));
  await tx
    .update(auditEntries)
    .set({ entityName: "a deleted user" })
    .where(
      or(
        eq(auditEntries.entityId, id),
        // An address that was never confirmed may be someone else's.
        emailVerified
          ? and(like(auditEntries.action, "invitation.%"), eq(auditEntries.entityName, email))
          : undefined,
      ),
    );
}

function toEntry(row: AuditEntryRow): AuditEntry {
  return {
    id: row.id,
    action: row.action,
    entity: { id: row.entityId, name: row.entityName },
    changes: row.changes,
    actor: { type: row.actorType, id: row.actorId, name: row.actorName },
    notes: row.notes,
    createdAt: row.createdAt,
  };
}
