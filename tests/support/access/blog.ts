import { sharePreview } from "@/lib/blog/posts/preview-service";
import { aDraft } from "../blog";
import { each, editors, everyone, none } from "../roles";

const steps = ["save", "preview", "publish", "withdraw", "share"];
const lists = ["page/[number]", "category/[...path]", "tag/[...path]", "author/[...path]"];

const aLongDraft = (admin) =>
  aDraft(admin, { title: "W".repeat(200), body: `## One\n\n${"W".repeat(300)}` });

export default {
  adminActions: {
    restoreRevisionAction: [
      editors,
      ({ itemId }) => ({ id: itemId, revisionId: itemId }),
      "not_found",
    ],
  },
  routes: {
    ...each(["GET /blog/rss.xml", "GET /blog/[slug]/og.png"], everyone),
    ...each(["POST /api/blog/[id]/view", "POST /api/blog/[id]/like"], everyone, none, "not_found"),
    ...each(
      steps.map((step) => `POST /admin/posts/[id]/${step}`),
      editors,
      none,
      "invalid",
    ),
  },
  examples: {
    "/blog/[slug]": () => "/blog/add-a-table-to-the-admin",
    "/blog/search": () => "/blog/search?q=admin",
    "/blog/category/[...path]": () => "/blog/category/guides",
    "/blog/tag/[...path]": () => "/blog/tag/admin",
    "/blog/author/[...path]": () => "/blog/author/demo-admin",
    // There are too few posts for a second page.
    "/blog/page/[number]": () => "/blog/page/1",
    "/blog/preview": async ({ admin }) =>
      (await sharePreview(admin, await aLongDraft(admin))).preview.url,
    "/admin/posts/[id]/edit": async ({ admin }) =>
      `/admin/posts/${(await aLongDraft(admin)).id}/edit`,
    "/admin/posts/[id]/revisions": async ({ admin }) =>
      `/admin/posts/${(await aLongDraft(admin)).id}/revisions`,
  },
  pages: {
    ...each(["/blog", "/blog/[slug]", "/blog/search"], everyone),
    ...each(
      ["preview", ...lists].map((page) => `/blog/${page}`),
      everyone,
      none,
      "not_found",
    ),
    ...each(["/admin/posts/[id]/edit", "/admin/posts/[id]/revisions"], editors, none, "not_found"),
  },
};
