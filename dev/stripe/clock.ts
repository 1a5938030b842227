import { end, renew, retry } from "./subscriptions";
import { day, emit, type Subscription, type World } from "./world";

interface Happening {
  at: number;
  happen(): void;
}

export function advance(world: World, days: number): void {
  world.ahead += Math.round(days * day);
  catchUp(world);
}

/** Lets everything that has come due happen, each thing at its own time. */
export function catchUp(world: World): void {
  const target = Math.floor(Date.now() / 1000) + world.ahead;
  for (let next = firstDue(world); next && next.at <= target; next = firstDue(world)) {
    world.now = Math.max(world.now, next.at);
    next.happen();
  }
  world.now = Math.max(world.now, target);

  for (const checkout of world.checkouts)
    if (checkout.status === "open" && checkout.expires_at <= world.now) checkout.status = "expired";
  for (const [key, { at }] of Object.entries(world.idempotency))
    if (at + day <= world.now) delete world.idempotency[key];
}

function firstDue(world: World): Happening | undefined {
  const retries = world.invoices.flatMap((invoice) =>
    invoice.next_payment_attempt
      ? [{ at: invoice.next_payment_attempt, happen: () => retry(world, invoice) }]
      : [],
  );
  const live = world.subscriptions.filter(({ status }) => status !== "canceled");
  return [...retries, ...live.map((subscription) => nextFor(world, subscription))].sort(
    (a, b) => a.at - b.at,
  )[0];
}

function nextFor(world: World, subscription: Subscription): Happening {
  const { id, status, customer, cancel_at, items } = subscription;
  const periodEnd = items.data[0].current_period_end;
  if (cancel_at)
    return { at: cancel_at, happen: () => end(world, subscription, "cancellation_requested") };
  if (world.announced[id] === periodEnd)
    return { at: periodEnd, happen: () => renew(world, subscription) };

  return {
    at: periodEnd - (status === "trialing" ? 3 : 7) * day,
    happen() {
      world.announced[id] = periodEnd;
      if (status === "trialing") emit(world, "customer.subscription.trial_will_end", subscription);
      else emit(world, "invoice.upcoming", { object: "invoice", customer });
    },
  };
}
