"use server";

import { mediaTag } from "@/lib/media/address";
import { deleteImage, describeImage } from "@/lib/media/service";
import { userAction } from "@/lib/web/action";

export const describeImageAction = userAction(async (ctx, form) => {
  await describeImage(ctx, form);
  return { notice: "Alt text saved", tags: [mediaTag] };
});

export const deleteImageAction = userAction(async (ctx, form) => {
  await deleteImage(ctx, form);
  return { notice: "Image deleted", tags: [mediaTag] };
});
