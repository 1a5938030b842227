import { exportItems } from "@/lib/items/transfer/service";
import { download } from "@/lib/web/download";
import { workspaceRoute } from "@/lib/web/route";

export const GET = workspaceRoute(async (ctx, { query }) =>
  download(`${ctx.workspace.slug}-items.csv`, "text/csv", exportItems(ctx, query)),
);
