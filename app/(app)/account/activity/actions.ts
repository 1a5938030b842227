"use server";

import { revokeOtherSessions, revokeSession } from "@/lib/auth/sessions/service";
import { userAction } from "@/lib/web/action";

export const revokeSessionAction = userAction(async (ctx, form) => {
  await revokeSession(ctx, form);
  return { notice: "That session is signed out" };
});

export const revokeOtherSessionsAction = userAction(async (ctx) => {
  await revokeOtherSessions(ctx);
  return { notice: "Your other sessions are signed out" };
});
