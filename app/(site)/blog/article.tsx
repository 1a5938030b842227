import { ChevronLeft } from "lucide-react";
import Link from "next/link";
import type { ReactNode } from "react";
import { Picture } from "@/components/picture";
import { Prose } from "@/components/prose";
import { Avatar } from "@/components/ui/avatar";
import { Time } from "@/components/ui/time";
import { type ArchiveKind, archivePath } from "@/lib/blog/paths";
import type { Article as Post } from "@/lib/blog/reading/service";
import type { Heading } from "@/lib/markdown/render";

interface Props {
  post: Post;
  /** Its author and topics are then no links, as they have no page before their first post is out. */
  preview?: boolean;
  /** They stand at its end. */
  children?: ReactNode;
}

export function Article({ post, preview, children }: Props): ReactNode {
  const { author, cover, topics } = post;
  const contents = post.headings.filter(({ level }) => level <= 3);
  const pathOf = (kind: ArchiveKind, slug: string): string | null =>
    preview ? null : archivePath(kind, slug);
  const links = (kind: "category" | "tag", className: string): ReactNode =>
    topics
      .filter((topic) => topic.kind === kind)
      .map(({ name, slug }) => (
        <ArchiveLink key={name} href={pathOf(kind, slug)} className={className}>
          {name}
        </ArchiveLink>
      ));

  return (
    <article className="mx-auto grid max-w-2xl grid-cols-1 gap-y-8 pt-8 pb-16 lg:max-w-none lg:grid-cols-[minmax(0,42rem)_14rem] lg:justify-center lg:gap-x-16 lg:pt-14">
      <header className="wrap-anywhere">
        <p className="mb-3 flex flex-wrap items-center gap-x-4 font-medium">
          <Link
            href="/blog"
            className="-ml-1 flex items-center gap-0.5 rounded-xs py-1 text-muted-foreground hover:text-foreground"
          >
            <ChevronLeft /> Blog
          </Link>
          {links("category", "rounded-xs py-1 text-primary")}
        </p>
        <h1 className="text-3xl font-semibold tracking-tighter text-balance sm:text-[2.5rem]/[1.15]">
          {post.title}
        </h1>
        {post.hasOwnExcerpt && (
          <p className="mt-4 text-lg text-pretty text-muted-foreground">{post.excerpt}</p>
        )}
        <p className="mt-6 flex flex-wrap items-center gap-x-4 gap-y-2 text-muted-foreground">
          {author && (
            <ArchiveLink
              href={pathOf("author", author.slug)}
              className="flex items-center gap-2 rounded-xs font-medium text-foreground"
            >
              <Avatar name={author.name} src={author.image} round /> {author.name}
            </ArchiveLink>
          )}
          <span>
            {post.readingMinutes} min read · <Time value={post.publishedAt} />
          </span>
        </p>
        {cover && (
          <Picture
            image={cover}
            eager
            sizes="(min-width: 44rem) 42rem, 100vw"
            className="mt-8 w-full rounded-xl border"
          />
        )}
      </header>
      {contents.length > 1 && <Contents headings={contents} />}
      <div className="lg:col-start-1">
        <Prose html={post.html} />
        <footer className="mt-10 flex flex-wrap items-center gap-2 border-t pt-6 wrap-anywhere empty:hidden">
          {links(
            "tag",
            "rounded-md bg-accent px-2 py-1 text-[13px] font-medium text-muted-foreground hover:text-foreground",
          )}
          {children}
        </footer>
      </div>
    </article>
  );
}

function ArchiveLink({
  href,
  ...rest
}: {
  href: string | null;
  className: string;
  children: ReactNode;
}): ReactNode {
  return href ? <Link href={href} prefetch={false} {...rest} /> : <span {...rest} />;
}

function Contents({ headings }: { headings: Heading[] }): ReactNode {
  return (
    <nav
      aria-label="On this page"
      className="self-start overflow-y-auto text-[13px] wrap-anywhere max-lg:rounded-lg max-lg:border max-lg:p-4 lg:sticky lg:top-8 lg:row-span-2 lg:mt-1 lg:max-h-[85dvh]"
    >
      <p className="mb-1 font-medium">On this page</p>
      {headings.map(({ id, level, text }) => (
        <a
          key={id}
          href={`#${id}`}
          className={`block rounded-xs py-1 text-muted-foreground -outline-offset-2 hover:text-foreground ${level > 2 ? "pl-3" : ""}`}
        >
          {text || "Section"}
        </a>
      ))}
    </nav>
  );
}
