import { each, editors, everyone, none } from "../roles";

const steps = ["save", "preview", "publish", "withdraw", "share"];
const lists = ["page/[number]", "category/[...path]", "tag/[...path]", "author/[...path]"];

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
