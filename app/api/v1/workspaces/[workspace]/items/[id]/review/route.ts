import { toApiItem } from "@/lib/items/resources";
import { reviewItem } from "@/lib/items/review-service";
import { workspaceRoute } from "@/lib/web/route";

export const POST = workspaceRoute(async (ctx, { params, json }) =>
  Response.json(toApiItem(await reviewItem(ctx, { ...(await json()), id: params.id }))),
);
