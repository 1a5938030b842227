// Stripe's objects are found by names that follow from a plan, so we store none of their ids.
import { intervals } from "@slipway/db/schema";
import type Stripe from "stripe";
import { type Plan, priceOf } from "@/lib/plans/schemas";
import type { Offer } from "../provider";
import { all, ifMissing } from "./client";

const productPrefix = "plan_";
type Note = (change: string) => void;

export function planSlugOf(productId: string | undefined): string | undefined {
  return productId?.startsWith(productPrefix) ? productId.slice(productPrefix.length) : undefined;
}

/** A price's amount cannot change, so another amount is another price, and subscribers keep theirs. */
export function priceKey({ plan, interval, amount }: Offer): string {
  return `${plan.slug}_${interval}_${amount}_${plan.currency}`;
}

export function offersOf(plan: Plan): Offer[] {
  return intervals.flatMap((interval) => {
    const amount = plan.active && priceOf(plan, interval);
    return amount ? [{ plan, interval, amount }] : [];
  });
}

export async function syncCatalogue(stripe: Stripe, plans: Plan[]): Promise<string[]> {
  const changes: string[] = [];
  const note: Note = (change) => changes.push(change);

  for (const plan of plans) {
    const offers = offersOf(plan);
    if (!(await syncProduct(stripe, plan, offers.length > 0, note))) continue;
    for (const offer of offers) await ensurePrice(stripe, offer, note);

    for (const { id, lookup_key } of await all(
      stripe.prices.list({ product: productPrefix + plan.slug, active: true, limit: 100 }),
    )) {
      // One with another sort of key was made by hand, and is left alone.
      if (!lookup_key?.startsWith(`${plan.slug}_`) || offers.map(priceKey).includes(lookup_key))
        continue;
      await stripe.prices.update(id, { active: false });
      note(`Retired the price ${lookup_key}`);
    }
  }
  await ensurePortal(stripe, note);
  return changes;
}

/** Made on demand too, so that a price which was just edited is the one that is charged. */
export async function ensurePrice(
  stripe: Stripe,
  offer: Offer,
  note: Note = () => {},
): Promise<string> {
  const key = priceKey(offer);
  const find = async (active: boolean) =>
    (await stripe.prices.list({ lookup_keys: [key], active })).data[0];
  const onSale = await find(true);
  if (onSale) return onSale.id;

  const found = await find(false);

  await syncProduct(stripe, offer.plan, true, note);
  note(`${found ? "Restored" : "Created"} the price ${key}`);
  if (found) return (await stripe.prices.update(found.id, { active: true })).id;
  const { plan, interval, amount } = offer;
  const price = {
    product: productPrefix + plan.slug,
    currency: plan.currency,
    unit_amount: amount,
    recurring: { interval },
    lookup_key: key,
  };
  return (await stripe.prices.create(price, { idempotencyKey: `price ${key}` })).id;
}

/** Whether the product exists afterwards. One that was never on sale is not made. */
async function syncProduct(
  stripe: Stripe,
  { slug, name }: Plan,
  active: boolean,
  note: Note,
): Promise<boolean> {
  const id = productPrefix + slug;
  const found = await stripe.products.retrieve(id).catch(ifMissing);
  if (!found && !active) return false;
  if (found?.name === name && found.active === active) return true;

  if (found) await stripe.products.update(id, { name, active });
  else
    await stripe.products.create(
      { id, name },
      { idempotencyKey: `product ${id} ${encodeURIComponent(name).slice(0, 150)}` },
    );
  note(`${found ? "Updated" : "Created"} the product ${id}`);
  return true;
}

// Plans are changed in the app, where the amount is shown first and retired plans are not offered.
const portalFeatures = {
  customer_update: { enabled: true, allowed_updates: ["email", "address", "tax_id"] },
  invoice_history: { enabled: true },
  payment_method_update: { enabled: true },
  subscription_cancel: { enabled: true, mode: "at_period_end" },
  subscription_update: { enabled: false },
} satisfies Stripe.BillingPortal.ConfigurationCreateParams.Features;

export async function ensurePortal(stripe: Stripe, note: Note = () => {}): Promise<string> {
  const { configurations } = stripe.billingPortal;
  const found = (await all(configurations.list({ active: true, limit: 100 }))).find(
    ({ metadata }) => metadata?.owner === "app",
  );
  if (found && isPartOf(portalFeatures, found.features)) return found.id;

  note(`${found ? "Updated" : "Created"} the portal's configuration`);
  const features = portalFeatures;
  const saved = found
    ? configurations.update(found.id, { features })
    : configurations.create({ features, metadata: { owner: "app" } });
  return (await saved).id;
}

function isPartOf(part: unknown, whole: unknown): boolean {
  if (Array.isArray(part))
    return Array.isArray(whole) && String(part.toSorted()) === String(whole.toSorted());
  if (typeof part !== "object" || !part) return part === whole;
  return Object.entries(part).every(([key, value]) =>
    isPartOf(value, Reflect.get(Object(whole), key)),
  );
}
