import type { Handle } from "@slipway/db";
import { type CommentRow, comments, type NewCommentRow, users } from "@slipway/db/schema";
import { and, eq, getTableColumns } from "drizzle-orm";
import { type CreationKey, newestFirst, type Page, type PageRequest } from "@/lib/core/pagination";
import { only } from "@/lib/core/rows";
import type { Comment } from "./schemas";

export async function list(
  db: Handle,
  workspaceId: string,
  {
    itemId,
    createdBy,
    cursor,
    limit,
  }: PageRequest<CreationKey> & { itemId?: string; createdBy?: string },
): Promise<Page<Comment>> {
  const { workspaceId: _workspace, ...columns } = getTableColumns(comments);
  return newestFirst(
    db
      .select({ ...columns, authorName: users.name, authorImage: users.image })
      .from(comments)
      .leftJoin(users, eq(users.id, comments.createdBy)),
    comments,
    and(
      eq(comments.workspaceId, workspaceId),
      itemId ? eq(comments.itemId, itemId) : undefined,
      createdBy ? eq(comments.createdBy, createdBy) : undefined,
    ),
    { cursor, limit },
  );
}

export async function insert(
  db: Handle,
  workspaceId: string,
  values: Omit<NewCommentRow, "workspaceId">,
): Promise<CommentRow> {
  return only(
    await db
      .insert(comments)
      .values({ ...values, workspaceId })
      .returning(),
  );
}

export async function remove(
  db: Handle,
  workspaceId: string,
  id: string,
): Promise<CommentRow | undefined> {
  const [removed] = await db
    .delete(comments)
    .where(and(eq(comments.workspaceId, workspaceId), eq(comments.id, id)))
    .returning();
  return removed;
}
