import type { Handle } from "@slipway/db";
import { type NewPostRow, type PostRow, postImages, postSlugs, posts } from "@slipway/db/schema";
import { and, eq, getTableColumns, notInArray, type SQL, sql } from "drizzle-orm";
import type { PgUpdateSetSource } from "drizzle-orm/pg-core";
import { only } from "@/lib/core/rows";
import type { PostState } from "../schemas";

export type Post = Omit<PostRow, "search" | "body"> & { state: PostState };

export const stateOfPost: SQL<PostState> = sql`case when ${posts.status} = 'published' and ${posts.publishedAt} > now() then 'scheduled' else ${posts.status} end`;

/** The database's, which is the clock that decides what readers see. Rounding would put it ahead. */
export const now: SQL<Date> = sql`date_trunc('milliseconds', now())`;

const { search, body, ...stored } = getTableColumns(posts);
const columns = { ...stored, state: stateOfPost };

export async function find(db: Handle, id: string): Promise<Post | undefined> {
  const [post] = await db.select(columns).from(posts).where(eq(posts.id, id));
  return post;
}

export async function lock(db: Handle, id: string): Promise<Post | undefined> {
  const [post] = await db.select(columns).from(posts).where(eq(posts.id, id)).for("no key update");
  return post;
}

export async function insert(db: Handle, values: NewPostRow): Promise<Post> {
  return only(await db.insert(posts).values(values).returning(columns));
}

export async function update(
  db: Handle,
  id: string,
  patch: PgUpdateSetSource<typeof posts>,
): Promise<Post> {
  return only(await db.update(posts).set(patch).where(eq(posts.id, id)).returning(columns));
}

/** False if another post has that slug, or once had it. */
export async function claimSlug(db: Handle, postId: string, slug: string): Promise<boolean> {
  const [holder] = await db
    .insert(postSlugs)
    .values({ slug, postId })
    .onConflictDoUpdate({ target: postSlugs.slug, set: { slug } })
    .returning();
  return holder?.postId === postId;
}

export async function holdImages(db: Handle, postId: string, ids: string[]): Promise<void> {
  if (ids.length > 0)
    await db
      .insert(postImages)
      .values(ids.map((mediaId) => ({ postId, mediaId })))
      .onConflictDoNothing();
}

export async function releaseImagesBut(db: Handle, postId: string, ids: string[]): Promise<void> {
  await db
    .delete(postImages)
    .where(and(eq(postImages.postId, postId), notInArray(postImages.mediaId, ids)));
}
