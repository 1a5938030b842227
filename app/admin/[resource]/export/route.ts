import { exportRows } from "@/lib/admin/kit/read-service";
import { openResource } from "@/lib/admin/resources";
import { download } from "@/lib/web/download";
import { userRoute } from "@/lib/web/route";

export const GET = userRoute(async (ctx, { params, query }) => {
  const resource = openResource(ctx, params.resource);
  return download(`${resource.slug}.csv`, "text/csv", await exportRows(ctx, resource, query));
});
