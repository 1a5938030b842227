"use server";

import { retryJob } from "@/lib/jobs/service";
import { userAction } from "@/lib/web/action";
import { decodeForm } from "@/lib/web/decode-form";

export const retryJobAction = userAction(async (ctx, form) => {
  await retryJob(ctx, decodeForm(form, { id: "number" }));
  return { notice: "The job is being tried again" };
});
