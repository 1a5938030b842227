import type { SubscriptionRow } from "@slipway/db/schema";
import type { WorkspaceContext } from "@/lib/core/context";
import { AppError } from "@/lib/core/errors";
import { parse } from "@/lib/core/input";
import { derivedToken, isSameSecret } from "@/lib/core/tokens";
import { inTransaction } from "@/lib/core/transaction";
import { enqueue } from "@/lib/jobs/enqueue";
import * as accounts from "./accounts/repository";
import type { Offer, PaymentProvider, Proration } from "./provider";
import * as billing from "./repository";
import { cancelReasons, cancelSchema, changeSchema } from "./schemas";
import { findOffer, openProvider, requireAccount } from "./steps";
import { syncAccount } from "./sync/service";

const quoteMinutes = 30;

export interface Quote extends Proration, Offer {
  /** In a trial nothing is charged or credited now. */
  inTrial: boolean;
  /** To confirm it with. It holds the moment that was priced, and vouches for the amounts. */
  token: string;
}

/** What a change of plan would cost now. It changes nothing. */
export async function quoteChange(ctx: WorkspaceContext, input: unknown): Promise<Quote> {
  const provider = await openProvider(ctx);
  const offer = await findOffer(ctx.db, input);
  const { id } = await requireAccount(ctx, provider);
  return quote(provider, await liveSubscription(ctx, id), offer, Date.now());
}

/** Charges what was quoted, or refuses. */
export async function changePlan(ctx: WorkspaceContext, input: unknown): Promise<void> {
  const provider = await openProvider(ctx);
  const given = parse(changeSchema, input).quote;
  const offer = await findOffer(ctx.db, input);
  const at = Number.parseInt(given, 10);

  await alter(ctx, provider, async (subscription) => {
    const age = Date.now() - at;
    const isFresh = age > -60_000 && age < quoteMinutes * 60_000;
    if (!isFresh || !isSameSecret(given, (await quote(provider, subscription, offer, at)).token))
      throw new AppError(
        "conflict",
        "The amount is no longer what was shown. Check it, and confirm again.",
      );
    await provider.changePlan({
      ...offer,
      subscriptionId: subscription.externalId,
      at: new Date(at),
    });
  });
}

export async function cancelSubscription(ctx: WorkspaceContext, input: unknown): Promise<void> {
  const provider = await openProvider(ctx);
  const { when, reason, comment } = parse(cancelSchema, input);
  const why = [cancelReasons[reason], comment].filter(Boolean).join(": ");
  await alter(ctx, provider, async ({ externalId, cancelAt }) => {
    if (when === "now" || !cancelAt) await provider.cancel(externalId, when, why);
  });
}

export async function resumeSubscription(ctx: WorkspaceContext): Promise<void> {
  const provider = await openProvider(ctx);
  await alter(ctx, provider, async ({ externalId, cancelAt }) => {
    if (cancelAt) await provider.resume(externalId);
  });
}

/**
 * Our copy is brought up to date first, and committed, so that a refusal leaves a true page. Each
 * change says what the end state is, so it is safe if the transaction runs again.
 */
async function alter(
  ctx: WorkspaceContext,
  provider: PaymentProvider,
  change: (subscription: SubscriptionRow) => Promise<void>,
): Promise<void> {
  const { id } = await requireAccount(ctx, provider);
  await inTransaction(ctx, (tx) => syncAccount(tx, provider, id));
  await inTransaction(ctx, async (tx) => {
    await accounts.lock(tx, id);
    await change(await liveSubscription({ ...ctx, db: tx }, id));
    // The change is made, and may have been charged, so a failure to read it back is not the owner's.
    await inTransaction({ db: tx }, (nested) =>
      syncAccount(nested, provider, id, { by: ctx }),
    ).catch(() => enqueue(tx, "payments.sync", { accountId: id }));
  });
}

async function liveSubscription(
  { db, workspace }: WorkspaceContext,
  accountId: string,
): Promise<SubscriptionRow> {
  const found = (await billing.listSubscriptions(db, workspace.id)).find(
    (one) => one.accountId === accountId && !one.endedAt,
  );
  if (!found) throw new AppError("conflict", "This workspace has no subscription.");
  return found;
}

async function quote(
  provider: PaymentProvider,
  current: SubscriptionRow,
  offer: Offer,
  at: number,
): Promise<Quote> {
  const { externalId: subscriptionId, status, planId, interval, currency } = current;
  const { plan } = offer;
  if (planId === plan.id && interval === offer.interval)
    throw new AppError("conflict", `This workspace is on ${plan.name} already.`);
  if (status !== "active" && status !== "trialing")
    throw new AppError("conflict", "Settle the open invoice before you change the plan.");
  if (current.cancelAt)
    throw new AppError(
      "conflict",
      "This subscription is about to end. Resume it before you change the plan.",
    );
  if (currency !== plan.currency)
    throw new AppError(
      "conflict",
      `${plan.name} is sold in another currency than this subscription is billed in.`,
    );

  const inTrial = status === "trialing";
  const proration = inTrial
    ? { lines: [], total: 0, due: 0, currency }
    : await provider.previewChange({ ...offer, subscriptionId, at: new Date(at) });
  const terms = JSON.stringify([
    "quote",
    subscriptionId,
    plan.id,
    offer.interval,
    offer.amount,
    proration.total,
    proration.due,
    at,
  ]);
  return { ...offer, ...proration, inTrial, token: `${at}.${derivedToken(terms)}` };
}
