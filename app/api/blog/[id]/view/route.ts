import { countView } from "@/lib/blog/reactions/service";
import { visitorRoute } from "@/lib/web/route";

export const POST = visitorRoute(async (visit, { params }) =>
  Response.json(await countView(visit, params)),
);
