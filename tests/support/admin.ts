// Uses a resource as its pages do: reads a row, then sends its version along with the change.
import { getRow } from "@/lib/admin/kit/read-service";
import { runAction, updateRow } from "@/lib/admin/kit/write-service";

export async function edit(ctx, resource, id, values) {
  const { version } = await getRow(ctx, resource, id);
  await updateRow(ctx, resource, { id, version, values });
  return getRow(ctx, resource, id);
}

export async function act(ctx, resource, action, ids, values = {}) {
  const rows = await Promise.all([ids].flat().map((id) => getRow(ctx, resource, id)));
  return runAction(ctx, resource, { action, rows, values });
}
