import type { Handle } from "@slipway/db";
import {
  type NewPostRevisionRow,
  type PostRevisionRow,
  postRevisions,
  users,
} from "@slipway/db/schema";
import { and, desc, eq, gt, inArray, lt, ne, sql } from "drizzle-orm";
import { only } from "@/lib/core/rows";

/** Besides those that were published, which all stay. */
const keptDrafts = 50;

export type RevisionSummary = Pick<PostRevisionRow, "id" | "kind" | "updatedAt"> & {
  editorName: string | null;
};

const { id, postId, version, kind, createdBy, createdAt, updatedAt } = postRevisions;

export function list(db: Handle, post: string): Promise<RevisionSummary[]> {
  return db
    .select({ id, kind, updatedAt, editorName: users.name })
    .from(postRevisions)
    .leftJoin(users, eq(users.id, createdBy))
    .where(eq(postId, post))
    .orderBy(desc(version))
    .limit(500);
}

export function find(
  db: Handle,
  post: string,
  revision: string,
): Promise<PostRevisionRow | undefined> {
  return db.query.postRevisions.findFirst({ where: and(eq(postId, post), eq(id, revision)) });
}

/** For one that was published, what readers had before it. */
export function findBefore(
  db: Handle,
  later: PostRevisionRow,
): Promise<PostRevisionRow | undefined> {
  return db.query.postRevisions.findFirst({
    where: and(
      eq(postId, later.postId),
      lt(version, later.version),
      later.kind === "publish" ? eq(kind, "publish") : undefined,
    ),
    orderBy: desc(version),
  });
}

/** Every post has one. */
export async function newest(db: Handle, post: string): Promise<PostRevisionRow> {
  return only(
    await db.select().from(postRevisions).where(eq(postId, post)).orderBy(desc(version)).limit(1),
  );
}

export async function insert(db: Handle, values: NewPostRevisionRow): Promise<void> {
  await db.insert(postRevisions).values(values);
  const drafts = and(eq(postId, values.postId), ne(kind, "publish"));
  const oldest = db
    .select({ id })
    .from(postRevisions)
    .where(drafts)
    .orderBy(desc(version))
    .offset(keptDrafts);
  await db.delete(postRevisions).where(inArray(id, oldest));
}

/** Rewrites the revision just before, if that is a recent autosave by the same person. */
export async function continueAutosave(
  db: Handle,
  next: NewPostRevisionRow & { createdBy: string },
  minutes: number,
): Promise<boolean> {
  const rewritten = await db
    .update(postRevisions)
    .set(next)
    .where(
      and(
        eq(postId, next.postId),
        eq(version, next.version - 1),
        eq(kind, "autosave"),
        eq(createdBy, next.createdBy),
        // Losing much of the text may be a slip, which must not overwrite the only copy.
        sql`length(${postRevisions.content} ->> 'body') * 0.8 <= ${next.content.body.length + 50}`,
        gt(createdAt, sql`now() - make_interval(mins => ${minutes})`),
      ),
    )
    .returning({ id });
  return rewritten.length > 0;
}

/** Makes it a revision that later autosaves leave alone. */
export async function keepAutosave(db: Handle, post: string, saved: number): Promise<void> {
  await db
    .update(postRevisions)
    .set({ kind: "save" })
    .where(and(eq(postId, post), eq(version, saved), eq(kind, "autosave")));
}
