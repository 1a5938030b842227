import { collect, declined, draftInvoice, issueInvoice } from "./invoicing";
import {
  add,
  day,
  emit,
  get,
  type Invoice,
  type Item,
  type Line,
  listOf,
  newId,
  type Price,
  Refusal,
  type Subscription,
  type World,
} from "./world";

export function completeCheckout(world: World, id: string): Subscription {
  const checkout = get(world.checkouts, id);
  if (checkout.status !== "open") throw new Refusal(400, `This checkout is ${checkout.status}.`);
  const { customer, terms } = checkout;
  const price = get(world.prices, terms.price);
  const trialEnd = terms.trialDays > 0 ? world.now + terms.trialDays * day : null;

  checkout.status = "complete";
  setCard(world, customer, "works");
  const item: Item = {
    id: newId("si"),
    object: "subscription_item",
    price,
    quantity: 1,
    current_period_start: world.now,
    current_period_end: trialEnd ?? periodEnd(world.now, price),
  };
  const subscription = add(world.subscriptions, {
    id: newId("sub"),
    object: "subscription",
    customer,
    status: trialEnd ? "trialing" : "active",
    currency: price.currency,
    created: world.now,
    trial_end: trialEnd,
    cancel_at: null,
    cancel_at_period_end: false,
    ended_at: null,
    cancellation_details: { comment: null, feedback: null, reason: null },
    items: listOf<[Item]>([item]),
  });
  emit(world, "customer.subscription.created", subscription);
  issueInvoice(
    world,
    draftInvoice(
      world,
      subscription,
      [lineFor(world, item, trialEnd ? 0 : price.unit_amount)],
      "create",
    ),
  );
  emit(world, "checkout.session.completed", checkout);
  return subscription;
}

export function renew(world: World, subscription: Subscription): void {
  const [item] = subscription.items.data;
  item.current_period_start = item.current_period_end;
  item.current_period_end = periodEnd(item.current_period_start, item.price);
  const paid = issueInvoice(
    world,
    draftInvoice(world, subscription, [lineFor(world, item, item.price.unit_amount)], "cycle"),
  );
  update(world, subscription, { status: paid ? "active" : "past_due" });
}

/** Another attempt at an open invoice. The last failure cancels the subscription. */
export function retry(world: World, invoice: Invoice): void {
  const subscription = get(
    world.subscriptions,
    String(invoice.parent.subscription_details.subscription),
  );
  if (collect(world, invoice)) update(world, subscription, { status: "active" });
  else if (!invoice.next_payment_attempt) end(world, subscription, "payment_failed");
}

/** A card that works pays at once what is being tried again. */
export function setCard(world: World, customer: string, card: "works" | "declines"): void {
  world.declining = [
    ...world.declining.filter((id) => id !== customer),
    ...(card === "declines" ? [customer] : []),
  ];
  const waiting = world.invoices.filter(
    (invoice) => invoice.customer === customer && invoice.next_payment_attempt,
  );
  if (card === "works") for (const invoice of waiting) retry(world, invoice);
}

export function update(
  world: World,
  subscription: Subscription,
  changes: Partial<Subscription>,
): void {
  requireLive(subscription);
  emit(world, "customer.subscription.updated", Object.assign(subscription, changes));
}

export function end(
  world: World,
  subscription: Subscription,
  reason: "cancellation_requested" | "payment_failed",
): void {
  requireLive(subscription);
  subscription.status = "canceled";
  subscription.ended_at = world.now;
  subscription.cancellation_details.reason = reason;
  for (const invoice of world.invoices)
    if (invoice.parent.subscription_details.subscription === subscription.id)
      invoice.next_payment_attempt = null;
  emit(world, "customer.subscription.deleted", subscription);
}

/** Credits the unused time, and charges the rest of the period or, for another interval, a new one. */
export function prorate(
  world: World,
  subscription: Subscription,
  price: Price,
  at: number,
): { item: Item; invoice: Invoice } {
  const [old] = subscription.items.data;
  const { current_period_start: start, current_period_end: finish } = old;
  if (at < start || at > finish)
    throw new Refusal(400, "proration_date must be within the current period.");
  if (price.currency !== subscription.currency)
    throw new Refusal(400, "A subscription cannot change its currency.");
  if (subscription.status === "trialing")
    return { item: { ...old, price }, invoice: draftInvoice(world, subscription, [], "update") };

  const left = (finish - at) / (finish - start);
  const startsAnew = price.recurring.interval !== old.price.recurring.interval;
  const item = {
    ...old,
    price,
    ...(startsAnew && {
      current_period_start: world.now,
      current_period_end: periodEnd(world.now, price),
    }),
  };
  const lines = [
    lineFor(
      world,
      { ...old, current_period_start: at },
      -Math.round(old.price.unit_amount * left),
      "Unused time on ",
    ),
    startsAnew
      ? lineFor(world, item, price.unit_amount)
      : lineFor(
          world,
          { ...item, current_period_start: at },
          Math.round(price.unit_amount * left),
          "Remaining time on ",
        ),
  ];
  return { item, invoice: draftInvoice(world, subscription, lines, "update") };
}

export function changePrice(
  world: World,
  subscription: Subscription,
  price: Price,
  at: number,
): void {
  const { item, invoice } = prorate(world, subscription, price, at);
  if (invoice.amount_due > 0 && world.declining.includes(subscription.customer))
    throw new Refusal(402, declined, "card_declined", "card_error");
  update(world, subscription, {
    items: listOf<[Item]>([item]),
  });
  if (invoice.lines.data.length > 0) issueInvoice(world, invoice);
}

function requireLive({ status }: Subscription): void {
  if (status === "canceled") throw new Refusal(400, "A canceled subscription cannot be changed.");
}

function lineFor(
  world: World,
  { price, current_period_start: start, current_period_end: finish }: Item,
  amount: number,
  prefix = "",
): Line {
  const { name } = get(world.products, price.product);
  return {
    amount,
    description: `${prefix}${name} (${price.recurring.interval}ly)`,
    period: { start, end: finish },
  };
}

function periodEnd(start: number, { recurring }: Price): number {
  const date = new Date(start * 1000);
  const dayOfMonth = date.getUTCDate();
  date.setUTCMonth(date.getUTCMonth() + (recurring.interval === "year" ? 12 : 1));
  // 31 January is followed by the last day of February.
  if (date.getUTCDate() !== dayOfMonth) date.setUTCDate(0);
  return date.getTime() / 1000;
}
