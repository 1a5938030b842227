import { toApiItem } from "@/lib/items/resources";
import { submitItem } from "@/lib/items/review-service";
import { workspaceRoute } from "@/lib/web/route";

export const POST = workspaceRoute(async (ctx, { params }) =>
  Response.json(toApiItem(await submitItem(ctx, { id: params.id }))),
);
