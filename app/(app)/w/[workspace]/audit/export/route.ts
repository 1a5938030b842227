import { exportAuditEntries } from "@/lib/audit/service";
import { download } from "@/lib/web/download";
import { workspaceRoute } from "@/lib/web/route";

export const GET = workspaceRoute(async (ctx, { query }) =>
  download(`${ctx.workspace.slug}-audit.csv`, "text/csv", exportAuditEntries(ctx, query)),
);
