"use server";

import { restoreRevision } from "@/lib/blog/posts/draft-service";
import { userAction } from "@/lib/web/action";

export const restoreRevisionAction = userAction(async (ctx, form) => {
  const { id, isAhead } = await restoreRevision(ctx, form);
  return {
    notice: isAhead ? "Restored. Readers get it when you update" : "Restored",
    redirectTo: `/admin/posts/${id}/edit`,
  };
});
