import { getSubscriptionSummary } from "@/lib/billing/service";
import { workspaceRoute } from "@/lib/web/route";

export const GET = workspaceRoute(async (ctx) => Response.json(await getSubscriptionSummary(ctx)));
