import { z } from "zod";
import type { Viewer, Visit } from "@/lib/core/context";
import { AppError } from "@/lib/core/errors";
import { email } from "@/lib/core/fields";
import { invalidInput, parse } from "@/lib/core/input";
import { requireOwnAccount, requireRecentSignIn } from "@/lib/core/permissions";
import { inTransaction } from "@/lib/core/transaction";
import { requireMail } from "@/lib/mail/send";
import { limit } from "@/lib/rate-limit/service";
import * as securityLog from "@/lib/security-log/repository";
import * as users from "@/lib/users/repository";
import { next, type Step } from "../schemas";
import { enqueueLink } from "./enqueue";

const requestSchema = z.object({ email, next });

export async function requestMagicLink(visit: Visit, input: unknown): Promise<Step> {
  const request = parse(requestSchema, input);
  await allowMail(visit, request.email);
  await inTransaction(visit, (tx) => enqueueLink(tx, { purpose: "magic-link", ...request }));
  return { redirectTo: "/check-mail" };
}

export async function requestPasswordReset(visit: Visit, input: unknown): Promise<Step> {
  const request = parse(requestSchema, input);
  await allowMail(visit, request.email);
  await inTransaction(visit, async (tx) => {
    const user = await users.findByEmail(tx, request.email);
    await enqueueLink(tx, { purpose: "reset", ...request });
    await securityLog.record(tx, visit, "reset_requested", user?.id ?? null);
  });
  return { redirectTo: "/check-mail" };
}

export async function requestVerification(ctx: Viewer, input: unknown): Promise<void> {
  requireOwnAccount(ctx);
  const request = { ...parse(z.object({ next }), input), email: ctx.actor.email };
  if (ctx.settings.emailVerified)
    throw new AppError("conflict", "Your address is confirmed already.");
  await allowMail(ctx, request.email);
  await inTransaction(ctx, (tx) => enqueueLink(tx, { purpose: "verify", ...request }));
}

/** Whether the new address has an account is told only to whoever opens the link. */
export async function requestEmailChange(ctx: Viewer, input: unknown): Promise<void> {
  requireRecentSignIn(ctx);
  const request = parse(z.object({ email }), input);
  if (request.email === ctx.actor.email)
    throw invalidInput({ email: "This is your address already." });
  await allowMail(ctx, request.email);

  await inTransaction(ctx, async (tx) => {
    const userId = ctx.actor.id;
    await users.update(tx, userId, { pendingEmail: request.email });
    await enqueueLink(tx, {
      purpose: "change-email",
      ...request,
      userId,
      next: "/account/security",
    });
    await securityLog.record(tx, ctx, "email_change_requested", userId);
  });
}

async function allowMail(visit: Visit, to: string): Promise<void> {
  requireMail();
  await limit(visit, "mail", to);
}
