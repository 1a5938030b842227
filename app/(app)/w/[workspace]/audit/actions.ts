"use server";

import { describeVerdict, verifyWorkspaceChain } from "@/lib/audit/verify/service";
import { workspaceAction } from "@/lib/web/action";

export const verifyChainAction = workspaceAction(async (ctx) => {
  const verdict = await verifyWorkspaceChain(ctx);
  return { result: { intact: verdict.intact, text: describeVerdict(verdict) } };
});
