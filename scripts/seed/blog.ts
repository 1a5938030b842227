import fs from "node:fs";
import type { PostContent } from "@slipway/db/schema";
import { createPost, getDraft, savePost } from "@/lib/blog/posts/draft-service";
import { publishPost } from "@/lib/blog/posts/publish-service";
import type { UserContext } from "@/lib/core/context";

/** Each has its body in `posts/<slug>.md`. One without `daysAgo` stays a draft. */
const posts: (Partial<PostContent> & { slug: string; daysAgo?: number })[] = [
  {
    slug: "first-ten-minutes",
    title: "Your first ten minutes",
    excerpt: "One command, four accounts, and a tour of what is already working.",
    categories: ["Guides"],
    tags: ["set-up", "billing"],
    featured: true,
    daysAgo: 21,
  },
  {
    slug: "add-a-table-to-the-admin",
    title: "Give a table its own admin screen",
    excerpt: "A list, search, forms, export and history, from one short file.",
    categories: ["Guides"],
    tags: ["admin", "postgresql"],
    daysAgo: 14,
  },
  {
    slug: "how-workspaces-are-kept-apart",
    title: "How workspaces are kept apart",
    excerpt: "Why a query that forgets its filter still cannot show another customer's rows.",
    categories: ["How it works"],
    tags: ["security", "postgresql"],
    daysAgo: 8,
  },
  {
    slug: "write-and-schedule-a-post",
    title: "Write, share and schedule a post",
    excerpt: "All that an editor needs to know to run this blog, with no code.",
    categories: ["Guides"],
    tags: ["admin", "writing"],
    daysAgo: 2,
  },
  { slug: "launch-checklist", title: "A checklist for launch day", categories: ["Guides"] },
];

export async function seedBlog(editor: UserContext): Promise<void> {
  for (const { daysAgo, ...fields } of posts) {
    const { id } = await createPost(editor, fields);
    const body = fs.readFileSync(`scripts/seed/posts/${fields.slug}.md`, "utf8");
    const post = { ...(await getDraft(editor, { id })).content, ...fields, id, body };
    if (daysAgo === undefined) await savePost(editor, post);
    else
      await publishPost(editor, {
        ...post,
        publishAt: new Date(Date.now() - daysAgo * 86_400_000).toISOString(),
      });
  }
}
