import { listChoices } from "@/lib/admin/kit/read-service";
import { openResource } from "@/lib/admin/resources";
import { userRoute } from "@/lib/web/route";

export const GET = userRoute(async (ctx, { params, query }) =>
  Response.json({ data: await listChoices(ctx, openResource(ctx, params.resource), query) }),
);
