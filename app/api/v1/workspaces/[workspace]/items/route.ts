import { toApiItem } from "@/lib/items/resources";
import { createItem, listItems } from "@/lib/items/service";
import { workspaceRoute } from "@/lib/web/route";

export const GET = workspaceRoute(async (ctx, { query }) => {
  const { data, nextCursor } = await listItems(ctx, query);
  return Response.json({ data: data.map(toApiItem), nextCursor });
});

export const POST = workspaceRoute(async (ctx, { request, json }) => {
  const item = await createItem(ctx, await json(), request.headers.get("idempotency-key"));
  const location = `/api/v1/workspaces/${ctx.workspace.slug}/items/${item.id}`;
  return Response.json(toApiItem(item), { status: 201, headers: { location } });
});
