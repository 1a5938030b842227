import { sharePreview } from "@/lib/blog/posts/preview-service";
import { userRoute } from "@/lib/web/route";

export const POST = userRoute(async (ctx, { params, json }) =>
  Response.json(await sharePreview(ctx, { ...(await json()), id: params.id })),
);
