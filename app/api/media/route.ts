import { listImages, uploadImage } from "@/lib/media/service";
import { setNotice } from "@/lib/web/cookies";
import { readImageBody } from "@/lib/web/request";
import { userRoute } from "@/lib/web/route";

export const GET = userRoute(async (ctx, { query }) => Response.json(await listImages(ctx, query)));

// A route, because a server action takes no more than 1 MB.
export const POST = userRoute(async (ctx, { request, query }) => {
  const image = await uploadImage(ctx, () => readImageBody(request), query);
  await setNotice("Image uploaded");
  return Response.json(image, { status: 201 });
});
