import { withdrawPost } from "@/lib/blog/posts/publish-service";
import { blogTag } from "@/lib/blog/schemas";
import { expireTag } from "@/lib/web/cache";
import { setNotice } from "@/lib/web/cookies";
import { userRoute } from "@/lib/web/route";

export const POST = userRoute(async (ctx, { params, json }) => {
  const standing = await withdrawPost(ctx, { ...(await json()), id: params.id });
  expireTag(blogTag);
  await setNotice(standing.state === "archived" ? "Archived" : "Unpublished");
  return Response.json(standing);
});
