"use server";

import { sendFeedback } from "@/lib/marketing/feedback/service";
import { userAction } from "@/lib/web/action";

export const sendFeedbackAction = userAction(async (ctx, form) => {
  await sendFeedback(ctx, form);
  return { notice: "Thank you for your feedback" };
});
