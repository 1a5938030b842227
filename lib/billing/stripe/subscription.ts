import type Stripe from "stripe";
import { AppError } from "@/lib/core/errors";
import type { PlanChange, Proration } from "../provider";
import { ensurePrice } from "./catalogue";
import { toSeconds } from "./client";
import { planItemOf } from "./state";

export async function previewChange(stripe: Stripe, change: PlanChange): Promise<Proration> {
  const { lines, total, amount_due, currency } = await stripe.invoices.createPreview({
    subscription: change.subscriptionId,
    subscription_details: await termsOf(stripe, change),
  });
  return {
    lines: lines.data.map(({ description, amount }) => ({
      description: description ?? "",
      amount,
    })),
    total,
    due: amount_due,
    currency,
  };
}

export async function changePlan(stripe: Stripe, change: PlanChange): Promise<void> {
  await stripe.subscriptions.update(change.subscriptionId, {
    ...(await termsOf(stripe, change)),
    payment_behavior: "error_if_incomplete",
  });
}

export async function cancel(
  stripe: Stripe,
  id: string,
  when: "now" | "period_end",
  comment: string,
): Promise<void> {
  const reason = { cancellation_details: { comment } };
  if (when === "now") await stripe.subscriptions.cancel(id, reason);
  else await stripe.subscriptions.update(id, { ...reason, cancel_at_period_end: true });
}

/** There are two ways to be about to end, and each is undone by its own parameter. */
export async function resume(stripe: Stripe, id: string): Promise<void> {
  const { cancel_at_period_end } = await stripe.subscriptions.retrieve(id);
  await stripe.subscriptions.update(
    id,
    cancel_at_period_end ? { cancel_at_period_end: false } : { cancel_at: "" },
  );
}

// The preview and the change name the same moment, so they come to the same amount.
async function termsOf(stripe: Stripe, change: PlanChange) {
  const subscription = await stripe.subscriptions.retrieve(change.subscriptionId, {
    expand: ["latest_invoice"],
  });
  const { latest_invoice: latest } = subscription;
  // A renewal is charged about an hour into its period, and Stripe would credit that unpaid time.
  if (typeof latest === "object" && ["draft", "open"].includes(latest?.status ?? ""))
    throw new AppError(
      "conflict",
      "The latest invoice is not paid yet. The plan can be changed once it is.",
    );
  const item = planItemOf(subscription);
  return {
    items: [{ id: item.id, price: await ensurePrice(stripe, change) }],
    proration_behavior: "always_invoice" as const,
    proration_date: Math.max(toSeconds(change.at), item.current_period_start),
  };
}
