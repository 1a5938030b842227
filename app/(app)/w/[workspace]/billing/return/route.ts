import { refreshBilling } from "@/lib/billing/checkout-service";
import { drainJobsAfterResponse } from "@/lib/web/after";
import { explain } from "@/lib/web/explain";
import { seeOther, workspaceRoute } from "@/lib/web/route";

/** Where Checkout and the portal send the owner back to. */
export const GET = workspaceRoute(async (ctx) => {
  const page = `/w/${ctx.workspace.slug}/billing`;
  try {
    await refreshBilling(ctx);
  } catch (thrown) {
    const error = await explain(thrown);
    if (error.code === "forbidden") throw error;
    return seeOther(`${page}?unconfirmed=true`);
  }
  drainJobsAfterResponse();
  return seeOther(page);
});
