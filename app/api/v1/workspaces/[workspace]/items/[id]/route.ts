import { withoutReadOnly } from "@/lib/api/records";
import { notFoundError } from "@/lib/core/errors";
import { parse } from "@/lib/core/input";
import { deleteQuerySchema } from "@/lib/items/api";
import { toApiItem } from "@/lib/items/resources";
import { getItem, updateItem } from "@/lib/items/service";
import { purgeItem, trashItem } from "@/lib/items/trash-service";
import { workspaceRoute } from "@/lib/web/route";

export const GET = workspaceRoute(async (ctx, { params }) => {
  const item = await getItem(ctx, { id: params.id });
  if (item.trashedAt) throw notFoundError("item");
  return Response.json(toApiItem(item));
});

export const PATCH = workspaceRoute(async (ctx, { params, json }) => {
  // The status changes by review alone.
  const { status, ...changes } = withoutReadOnly(await json());
  const item = await updateItem(ctx, { ...changes, id: params.id });
  return Response.json(toApiItem(item));
});

export const DELETE = workspaceRoute(async (ctx, { params, query }) => {
  const remove = parse(deleteQuerySchema, query).permanent ? purgeItem : trashItem;
  await remove(ctx, { id: params.id });
  return new Response(null, { status: 204 });
});
