import { receiveEvent } from "@/lib/billing/events/service";
import { readBody } from "@/lib/web/request";
import { route } from "@/lib/web/route";
import { currentVisit } from "@/lib/web/viewer";

export const POST = route(async (request) => {
  await receiveEvent(await currentVisit(), await readBody(request), request.headers);
  return Response.json({ received: true });
});
