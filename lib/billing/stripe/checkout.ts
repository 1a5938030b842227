import type Stripe from "stripe";
import type { Checkout } from "../provider";
import { ensurePrice, priceKey } from "./catalogue";
import { all, ifMissing } from "./client";

export async function openCheckout(
  stripe: Stripe,
  customer: string,
  checkout: Checkout,
): Promise<string> {
  const { id, url } = await stripe.checkout.sessions.create({
    mode: "subscription",
    customer,
    line_items: [{ price: await ensurePrice(stripe, checkout), quantity: 1 }],
    subscription_data:
      checkout.trialDays > 0 ? { trial_period_days: checkout.trialDays } : undefined,
    success_url: checkout.successUrl,
    cancel_url: checkout.cancelUrl,
    metadata: { terms: termsOf(checkout) },
  });
  if (!url) throw new Error(`The checkout ${id} has no address.`);
  return url;
}

export async function closeCheckouts(
  stripe: Stripe,
  customer: string,
  keep?: Checkout,
): Promise<string | undefined> {
  const open =
    (await all(stripe.checkout.sessions.list({ customer, status: "open", limit: 100 })).catch(
      ifMissing,
    )) ?? [];
  const kept =
    keep &&
    open.find(
      ({ metadata, success_url }) =>
        metadata?.terms === termsOf(keep) && success_url === keep.successUrl,
    );
  // One that was paid a moment ago cannot expire. That fails this call, and the next finds its subscription.
  for (const session of open)
    if (session !== kept) await stripe.checkout.sessions.expire(session.id);
  return kept?.url ?? undefined;
}

function termsOf(checkout: Checkout): string {
  return `${priceKey(checkout)} trial ${checkout.trialDays}`;
}
