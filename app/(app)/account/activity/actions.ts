"use server";

import { revokeOtherSessions, revokeSession } from "@/lib/auth/sessions/service";
import { userAction } from "@/lib/web/action";

export const revokeSessionAction = userAction(async (ctx, form) => {
  await revokeSession(ctx, form);
  return { notice: "Session signed out" };
});

export const revokeOtherSessionsAction = userAction(async (ctx) => {
  await revokeOtherSessions(ctx);
  return { notice: "Other sessions signed out" };
});
