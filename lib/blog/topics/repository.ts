import type { Handle } from "@slipway/db";
import {
  type PostContent,
  postTopics,
  type TopicKind,
  type TopicRow,
  topicKinds,
  topics,
} from "@slipway/db/schema";
import { and, eq, or, sql } from "drizzle-orm";
import { readableSlug } from "@/lib/core/readable-slug";
import { withSuffix } from "@/lib/core/slug";
import type { Select } from "@/lib/core/together";

export function findBySlug(
  db: Handle,
  kind: TopicKind,
  slug: string,
): Promise<TopicRow | undefined> {
  return db.query.topics.findFirst({ where: and(eq(topics.kind, kind), eq(topics.slug, slug)) });
}

export function list(db: Handle, kind: TopicKind): Select<{ name: string }> {
  return db
    .select({ name: topics.name })
    .from(topics)
    .where(eq(topics.kind, kind))
    .orderBy(topics.name)
    .limit(100);
}

export async function namesOnPost(
  db: Handle,
  postId: string,
): Promise<Pick<PostContent, "categories" | "tags">> {
  const rows = await db
    .select({ kind: topics.kind, name: topics.name })
    .from(postTopics)
    .innerJoin(topics, eq(topics.id, postTopics.topicId))
    .where(eq(postTopics.postId, postId))
    .orderBy(topics.name);
  const names = (kind: TopicKind): string[] =>
    rows.filter((row) => row.kind === kind).map(({ name }) => name);
  return { categories: names("category"), tags: names("tag") };
}

/** Makes the topics that do not exist yet. Names are the same whatever their case. */
export async function setOnPost(
  db: Handle,
  postId: string,
  names: Record<TopicKind, string[]>,
): Promise<void> {
  await db.delete(postTopics).where(eq(postTopics.postId, postId));
  const wanted = topicKinds.flatMap((kind) =>
    names[kind].toSorted().map((name) => ({ kind, name, slug: readableSlug(name) })),
  );
  if (wanted.length === 0) return;

  // "C#" finds the slug of "C++" taken, and is made with a suffix. What exists is left alone.
  const withPlainSlugs = wanted.filter(({ slug }) => slug);
  const withSuffixes = wanted.map((topic) => ({ ...topic, slug: withSuffix(topic.slug) }));
  await db
    .insert(topics)
    .values([...withPlainSlugs, ...withSuffixes])
    .onConflictDoNothing();

  const isWanted = wanted.map(({ kind, name }) =>
    and(eq(topics.kind, kind), sql`lower(${topics.name}) = lower(${name})`),
  );
  const found = await db
    .select({ topicId: topics.id })
    .from(topics)
    .where(or(...isWanted));
  await db.insert(postTopics).values(found.map(({ topicId }) => ({ postId, topicId })));
}
