import type { Handle } from "@slipway/db";
import {
  type AuditChainRow,
  type AuditEntryRow,
  auditChains,
  auditEntries,
  siteChainId,
  users,
  workspaces,
} from "@slipway/db/schema";
import { and, eq, inArray, max, sql } from "drizzle-orm";
import { union } from "drizzle-orm/pg-core";

/** Every workspace that has a chain or ought to, and the site once it has one. */
export async function listChains(db: Handle): Promise<{ id: string; slug: string | null }[]> {
  const ids = union(
    db.select({ id: workspaces.id }).from(workspaces),
    db.select({ id: auditChains.workspaceId }).from(auditChains),
    db.selectDistinct({ id: auditEntries.workspaceId }).from(auditEntries),
  );
  const rows = await db.execute<{ id: string; slug: string | null }>(
    sql`select id, case id when ${siteChainId} then '(site)' else slug end as slug from ${ids} as chains left join ${workspaces} using (id) order by slug, id`,
  );
  return [...rows];
}

export function findEnd(db: Handle, workspaceId: string): Promise<AuditChainRow | undefined> {
  return db.query.auditChains.findFirst({ where: eq(auditChains.workspaceId, workspaceId) });
}

export async function lastPosition(db: Handle, workspaceId: string): Promise<number> {
  const [row] = await db
    .select({ last: max(auditEntries.position) })
    .from(auditEntries)
    .where(eq(auditEntries.workspaceId, workspaceId));
  return row?.last ?? 0;
}

/** By id too, so that two entries at one position are both seen. */
export function listAfter(
  db: Handle,
  workspaceId: string,
  last: AuditEntryRow | undefined,
): Promise<AuditEntryRow[]> {
  const { position, id } = auditEntries;
  return db
    .select()
    .from(auditEntries)
    .where(
      and(
        eq(auditEntries.workspaceId, workspaceId),
        last && sql`(${position}, ${id}) > (${last.position}::bigint, ${last.id}::uuid)`,
      ),
    )
    .orderBy(position, id)
    .limit(1000);
}

export async function existingUsers(db: Handle, ids: string[]): Promise<Set<string>> {
  const rows =
    ids.length > 0
      ? await db.select({ id: users.id }).from(users).where(inArray(users.id, ids))
      : [];
  return new Set(rows.map(({ id }) => id));
}
