import { setAvatar } from "@/lib/media/avatar-service";
import { tagsOfPicture } from "@/lib/users/schemas";
import { expireTag } from "@/lib/web/cache";
import { setNotice } from "@/lib/web/cookies";
import { readImageBody } from "@/lib/web/request";
import { userRoute } from "@/lib/web/route";

export const POST = userRoute(async (ctx, { request }) => {
  await setAvatar(ctx, () => readImageBody(request));
  for (const tag of tagsOfPicture(ctx.actor)) expireTag(tag);
  await setNotice("Picture saved");
  return Response.json({});
});
