import * as audit from "@/lib/audit/repository";
import type { Viewer } from "@/lib/core/context";
import { parse } from "@/lib/core/input";
import { requireOwnAccount } from "@/lib/core/permissions";
import { inTransaction } from "@/lib/core/transaction";
import { limit } from "@/lib/rate-limit/service";
import { feedbackSchema } from "../schemas";
import * as feedback from "./repository";

export async function sendFeedback(ctx: Viewer, input: unknown): Promise<void> {
  requireOwnAccount(ctx);
  const values = parse(feedbackSchema, input);
  await limit(ctx, "user-form", ctx.actor.id);
  await inTransaction(ctx, async (tx) => {
    // An action is posted to the page that it is on, so the form need not say which that is.
    const { id } = await feedback.insert(tx, {
      ...values,
      userId: ctx.actor.id,
      page: ctx.client.path,
    });
    await audit.recordForSite(tx, ctx, {
      action: "feedback.created",
      entity: { id, name: "Feedback" },
    });
  });
}
