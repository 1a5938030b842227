"use server";

import { sendMessage } from "@/lib/marketing/contact/service";
import { getWaitlist, joinWaitlist } from "@/lib/marketing/waitlist/service";
import { visitorAction } from "@/lib/web/action";

export const sendMessageAction = visitorAction(async (visit, form) => {
  await sendMessage(visit, form);
  return { confirmation: "Thank you. We have your message, and will answer by email." };
});

export const joinWaitlistAction = visitorAction(async (visit, form) => {
  await joinWaitlist(visit, form);
  return { confirmation: (await getWaitlist(visit)).confirmation };
});
