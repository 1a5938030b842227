import { toApiItem } from "@/lib/items/resources";
import { restoreItem } from "@/lib/items/trash-service";
import { workspaceRoute } from "@/lib/web/route";

export const POST = workspaceRoute(async (ctx, { params }) =>
  Response.json(toApiItem(await restoreItem(ctx, { id: params.id }))),
);
