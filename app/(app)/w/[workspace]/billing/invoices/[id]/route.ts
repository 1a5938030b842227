import { linkToInvoice } from "@/lib/billing/checkout-service";
import { seeOther, workspaceRoute } from "@/lib/web/route";

export const GET = workspaceRoute(async (ctx, { params, query }) =>
  seeOther(await linkToInvoice(ctx, { ...query, id: params.id })),
);
