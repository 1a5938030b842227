import { listItemHistory } from "@/lib/items/history-service";
import { workspaceRoute } from "@/lib/web/route";

export const GET = workspaceRoute(async (ctx, { params, query }) =>
  Response.json(await listItemHistory(ctx, { ...query, id: params.id })),
);
