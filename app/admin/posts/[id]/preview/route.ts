import { previewBody } from "@/lib/blog/posts/preview-service";
import { userRoute } from "@/lib/web/route";

export const POST = userRoute(
  async (ctx, { json }) => Response.json(await previewBody(ctx, await json())),
  { causesJobs: false },
);
