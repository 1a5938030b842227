import type { TopicKind } from "@slipway/db/schema";

export type ArchiveKind = TopicKind | "author";

/** These are pages under /blog already, so no post can have them as its slug. */
export const reservedSlugs = ["author", "category", "page", "preview", "search", "tag"];

export function postPath(slug: string): string {
  return `/blog/${slug}`;
}

export function archivePath(kind: ArchiveKind, slug: string): string {
  return `/blog/${kind}/${slug}`;
}
