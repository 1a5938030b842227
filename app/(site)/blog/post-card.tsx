import Link from "next/link";
import type { ReactNode } from "react";
import { Picture } from "@/components/picture";
import { Badge } from "@/components/ui/badge";
import { Time } from "@/components/ui/time";
import { postPath } from "@/lib/blog/paths";
import type { PostSummary } from "@/lib/blog/schemas";

interface Props {
  posts: PostSummary[];
  heading: "h2" | "h3";
}

export function PostGrid({ posts, heading }: Props): ReactNode {
  return (
    <div className="grid gap-4 sm:grid-cols-2 lg:grid-cols-3">
      {posts.map((post) => (
        <PostCard
          key={post.id}
          post={post}
          heading={heading}
          withPicture={posts.some(({ cover }) => cover)}
        />
      ))}
    </div>
  );
}

function PostCard({
  post,
  heading: Heading,
  withPicture,
}: {
  post: PostSummary;
  heading: Props["heading"];
  /** With a tint where it has no cover, so that the cards of a row line up. */
  withPicture: boolean;
}): ReactNode {
  const categories = post.topics.filter(({ kind }) => kind === "category");
  return (
    <article className="relative flex min-w-0 flex-col overflow-hidden rounded-xl border bg-card outline-ring transition-colors hover:border-input has-focus-visible:outline-2">
      {post.cover && (
        <Picture image={post.cover} className="aspect-[2/1] w-full border-b object-cover" />
      )}
      {withPicture && !post.cover && (
        <div className="aspect-[2/1] border-b bg-linear-135 from-primary/15 to-muted max-sm:hidden" />
      )}
      <div className="flex flex-1 flex-col p-5 wrap-anywhere">
        <p className="mb-2 flex h-5 items-center justify-between gap-2 text-[13px] font-medium text-primary empty:hidden">
          {categories.length > 0 && (
            <span className="truncate">{categories.map(({ name }) => name).join(", ")}</span>
          )}
          {post.featured && <Badge tone="primary">Featured</Badge>}
        </p>
        <Heading className="text-lg/snug font-semibold tracking-tight">
          <Link href={postPath(post.slug)} className="outline-none after:absolute after:inset-0">
            {post.title}
          </Link>
        </Heading>
        <p className="mt-2 mb-5 line-clamp-3 leading-relaxed text-muted-foreground">
          {post.excerpt}
        </p>
        <p className="mt-auto text-[13px] text-muted-foreground">
          <Time value={post.publishedAt} /> · {post.readingMinutes} min read
        </p>
      </div>
    </article>
  );
}
