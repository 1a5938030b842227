"use server";

import { getTemplate, resetTemplate, saveTemplate, sendTestMail } from "@/lib/mail/edits/service";
import { userAction } from "@/lib/web/action";

export const saveTemplateAction = userAction(async (ctx, form) => {
  await saveTemplate(ctx, form);
  return { notice: "Template saved" };
});

export const resetTemplateAction = userAction(async (ctx, form) => {
  await resetTemplate(ctx, form);
  const { subject, html, text } = await getTemplate(ctx, form);
  return { notice: "Template reset", result: { subject, html, text } };
});

export const sendTestMailAction = userAction(async (ctx, form) => {
  await sendTestMail(ctx, form);
  return { notice: `A test was sent to ${ctx.actor.email}` };
});
