import { postPath } from "@/lib/blog/paths";
import { setLike } from "@/lib/blog/reactions/service";

import { readFields, wantsPage } from "@/lib/web/request";
import { seeOther, visitorRoute } from "@/lib/web/route";

export const POST = visitorRoute(async (visit, { request, params }) => {
  const { slug, ...counts } = await setLike(visit, {
    ...(await readFields(request)),
    id: params.id,
  });
  return wantsPage(request) ? seeOther(`${postPath(slug)}#liked`) : Response.json(counts);
});
