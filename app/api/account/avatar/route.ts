import { setAvatar } from "@/lib/media/avatar-service";
import { peopleTag } from "@/lib/users/schemas";
import { expireTag } from "@/lib/web/cache";
import { setNotice } from "@/lib/web/cookies";
import { readImageBody } from "@/lib/web/request";
import { userRoute } from "@/lib/web/route";

export const POST = userRoute(async (ctx, { request }) => {
  await setAvatar(ctx, () => readImageBody(request));
  expireTag(peopleTag);
  await setNotice("Picture saved");
  return Response.json({});
});
