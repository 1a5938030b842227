import type { Handle } from "@slipway/db";
import { items, memberships, users, workspaces } from "@slipway/db/schema";
import { and, eq, ilike, isNull, or, type SQL, sql } from "drizzle-orm";
import type { PgColumn } from "drizzle-orm/pg-core";
import { cappedCount } from "@/lib/core/count";
import { newestFirst, type Page, toPage } from "@/lib/core/pagination";
import { only } from "@/lib/core/rows";
import type { AdminQuery, SiteTotals, UserSummary, WorkspaceSummary } from "./schemas";

export async function totals(db: Handle): Promise<SiteTotals> {
  const rows = await db.execute<SiteTotals>(sql`
    select
      ${cappedCount(users)} as users,
      ${cappedCount(workspaces)} as workspaces,
      ${cappedCount(items, isNull(items.trashedAt))} as items`);
  return only(rows);
}

export async function listUsers(db: Handle, query: AdminQuery): Promise<Page<UserSummary>> {
  const rows = await db
    .select({
      id: users.id,
      name: users.name,
      email: users.email,
      role: users.role,
      createdAt: users.createdAt,
      workspaces: cappedCount(memberships, eq(memberships.userId, users.id)),
    })
    .from(users)
    .where(and(contain([users.name, users.email], query.q), newestFirst.after(users, query.cursor)))
    .orderBy(...newestFirst.order(users))
    .limit(query.limit + 1);
  return toPage(rows, query.limit, newestFirst.keyOf);
}

export async function listWorkspaces(
  db: Handle,
  query: AdminQuery,
): Promise<Page<WorkspaceSummary>> {
  const rows = await db
    .select({
      id: workspaces.id,
      name: workspaces.name,
      slug: workspaces.slug,
      createdAt: workspaces.createdAt,
      members: cappedCount(memberships, eq(memberships.workspaceId, workspaces.id)),
      items: cappedCount(items, and(eq(items.workspaceId, workspaces.id), isNull(items.trashedAt))),
    })
    .from(workspaces)
    .where(
      and(
        contain([workspaces.name, workspaces.slug], query.q),
        newestFirst.after(workspaces, query.cursor),
      ),
    )
    .orderBy(...newestFirst.order(workspaces))
    .limit(query.limit + 1);
  return toPage(rows, query.limit, newestFirst.keyOf);
}

function contain(columns: PgColumn[], search: string | null | undefined): SQL | undefined {
  if (!search) return undefined;
  const pattern = `%${search.replace(/[\\%_]/g, "\\$&")}%`;
  return or(...columns.map((column) => ilike(column, pattern)));
}
