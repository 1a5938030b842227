import { SearchX } from "lucide-react";
import type { Metadata } from "next";
import { PostGrid } from "@/app/(site)/blog/post-card";
import { SearchForm } from "@/app/(site)/blog/search-form";
import { SitePage } from "@/app/(site)/site-page";
import { EmptyState } from "@/components/empty-state";
import { ButtonLink } from "@/components/ui/button";
import { mostResults, searchPosts } from "@/lib/blog/reading/service";
import { counted } from "@/lib/core/words";
import { visitorPage } from "@/lib/web/page";

export const metadata: Metadata = { title: "Search the blog", robots: { index: false } };
export const instant = false;

export default visitorPage(async (visit, { query }) => {
  const posts = await searchPosts(visit, query);
  const words = query.q?.trim();
  const count =
    posts.length === mostResults ? `The best ${mostResults} posts` : counted(posts.length, "post");

  return (
    <SitePage
      title="Search"
      description={words && `${count} for “${words}”.`}
      aside={<SearchForm words={words} />}
    >
      <PostGrid posts={posts} heading="h2" />
      {posts.length === 0 && (
        <EmptyState
          icon={SearchX}
          title={words ? "Nothing matches" : "Type a word to look for"}
          description="A post is found by the beginnings of the words in its title and its text."
        >
          <ButtonLink href="/blog">See all posts</ButtonLink>
        </EmptyState>
      )}
    </SitePage>
  );
});
