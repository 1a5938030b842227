import { notFoundError } from "@/lib/core/errors";
import { toApiItem, withoutReadOnly } from "@/lib/items/api";
import { getItem, trashItem, updateItem } from "@/lib/items/service";
import { workspaceRoute } from "@/lib/web/route";

export const GET = workspaceRoute(async (ctx, { params }) => {
  const item = await getItem(ctx, { id: params.id });
  if (item.trashedAt) throw notFoundError("item");
  return Response.json(toApiItem(item));
});

export const PATCH = workspaceRoute(async (ctx, { params, json }) => {
  const item = await updateItem(ctx, { ...withoutReadOnly(await json()), id: params.id });
  return Response.json(toApiItem(item));
});

export const DELETE = workspaceRoute(async (ctx, { params }) => {
  await trashItem(ctx, { id: params.id });
  return new Response(null, { status: 204 });
});
