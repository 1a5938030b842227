import type { Handle } from "@slipway/db";
import { postCounts, postLikes, posts } from "@slipway/db/schema";
import { and, eq, type SQL, sql } from "drizzle-orm";
import { only } from "@/lib/core/rows";
import { isLive } from "../reading/repository";

export interface Counts {
  views: number;
  likes: number;
}

export async function findLiveSlug(db: Handle, id: string): Promise<string | null | undefined> {
  const [post] = await db
    .select({ slug: posts.slug })
    .from(posts)
    .where(and(isLive, eq(posts.id, id)));
  return post?.slug;
}

export async function hasLiked(db: Handle, postId: string, visitor: string): Promise<boolean> {
  return (await db.$count(postLikes, isLike(postId, visitor))) > 0;
}

/** Answers with how the count of likes has changed. */
export async function setLike(
  db: Handle,
  postId: string,
  visitor: string,
  liked: boolean,
): Promise<number> {
  return liked
    ? (await db.insert(postLikes).values({ postId, visitor }).onConflictDoNothing().returning())
        .length
    : -(await db.delete(postLikes).where(isLike(postId, visitor)).returning()).length;
}

export async function addToCounts(
  db: Handle,
  postId: string,
  { views = 0, likes = 0 }: Partial<Counts>,
): Promise<Counts> {
  const rows = await db
    .insert(postCounts)
    .values({ postId, views, likes })
    .onConflictDoUpdate({
      target: postCounts.postId,
      set: {
        views: sql`${postCounts.views} + ${views}`,
        likes: sql`${postCounts.likes} + ${likes}`,
      },
    })
    .returning({ views: postCounts.views, likes: postCounts.likes });
  return only(rows);
}

function isLike(postId: string, visitor: string): SQL | undefined {
  return and(eq(postLikes.postId, postId), eq(postLikes.visitor, visitor));
}
