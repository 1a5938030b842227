// All that the simulator knows. Each object has the fields of Stripe's that the app reads.
import { randomBytes } from "node:crypto";
import type Stripe from "stripe";

type Of<Whole, Keys extends keyof Whole> = Required<Pick<Whole, Keys>>;
export type List<Item> = Of<Stripe.ApiList<Item>, "object" | "data" | "has_more">;

export type Customer = Of<
  Stripe.Customer,
  "id" | "object" | "name" | "email" | "metadata" | "balance"
>;
export type Product = Of<Stripe.Product, "id" | "object" | "name" | "active">;
export type Price = Of<Stripe.Price, "id" | "object" | "active" | "currency" | "lookup_key"> & {
  product: string;
  unit_amount: number;
  recurring: Of<Stripe.Price.Recurring, "interval" | "interval_count" | "usage_type">;
};
export type Item = Of<
  Stripe.SubscriptionItem,
  "id" | "object" | "quantity" | "current_period_start" | "current_period_end"
> & { price: Price };
export type Subscription = Of<
  Stripe.Subscription,
  | "id"
  | "object"
  | "status"
  | "currency"
  | "created"
  | "trial_end"
  | "cancel_at"
  | "cancel_at_period_end"
  | "ended_at"
> & {
  customer: string;
  items: List<Item> & { data: [Item] };
  cancellation_details: Of<
    Stripe.Subscription.CancellationDetails,
    "comment" | "feedback" | "reason"
  >;
};
export type Line = Of<Stripe.InvoiceLineItem, "amount" | "description" | "period">;
export type Invoice = Of<
  Stripe.Invoice,
  | "id"
  | "object"
  | "number"
  | "status"
  | "total"
  | "amount_due"
  | "amount_paid"
  | "currency"
  | "created"
  | "billing_reason"
  | "attempt_count"
  | "next_payment_attempt"
> & {
  customer: string;
  parent: { subscription_details: Of<Stripe.Invoice.Parent.SubscriptionDetails, "subscription"> };
  lines: List<Line>;
  payments: List<Of<Stripe.InvoicePayment, "payment">>;
};
export type Refund = Of<
  Stripe.Refund,
  "id" | "object" | "amount" | "currency" | "status" | "created" | "charge"
>;
export type Charge = Of<
  Stripe.Charge,
  | "id"
  | "object"
  | "amount"
  | "amount_refunded"
  | "currency"
  | "status"
  | "created"
  | "failure_message"
  | "payment_intent"
> & { customer: string; refunds: List<Refund> };
export type Checkout = Of<
  Stripe.Checkout.Session,
  "id" | "object" | "status" | "metadata" | "expires_at"
> & {
  customer: string;
  success_url: string;
  cancel_url: string;
};
export type PortalConfiguration = Of<
  Stripe.BillingPortal.Configuration,
  "id" | "object" | "metadata"
> & { features: object };
export type PortalSession = Of<Stripe.BillingPortal.Session, "id" | "object" | "customer"> & {
  return_url: string;
};
export type Meter = Of<Stripe.Billing.Meter, "id" | "object" | "event_name" | "status">;
export type MeterEvent = Of<
  Stripe.Billing.MeterEvent,
  "object" | "event_name" | "identifier" | "payload" | "timestamp" | "created"
>;
export type Event = Of<Stripe.Event, "id" | "object" | "type" | "created" | "livemode"> & {
  data: { object: object };
};

export interface Faults {
  delaySeconds: number;
  duplicate: boolean;
  reorder: boolean;
  drop: boolean;
  /** The API answers 500. */
  outage: boolean;
}

export interface World {
  /** Its clock, in seconds, and how far that is ahead of the real one. */
  now: number;
  ahead: number;
  customers: Customer[];
  products: Product[];
  prices: Price[];
  subscriptions: Subscription[];
  invoices: Invoice[];
  charges: Charge[];
  checkouts: (Checkout & { terms: { price: string; trialDays: number } })[];
  portalConfigurations: PortalConfiguration[];
  portalSessions: PortalSession[];
  meters: Meter[];
  meterEvents: MeterEvent[];
  /** The customers whose card is declined. */
  declining: string[];
  /** By subscription, the end of the period that has been announced. */
  announced: Record<string, number>;
  idempotency: Record<string, { request: string; answer: Answer; at: number }>;
  /** Webhooks that the app has not yet taken. `dueAt` is real time, in milliseconds. */
  outbox: { event: Event; dueAt: number }[];
  faults: Faults;
}

export interface Answer {
  status: number;
  body: unknown;
}

export const day = 86_400;

export function emptyWorld(): World {
  return {
    now: Math.floor(Date.now() / 1000),
    ahead: 0,
    customers: [],
    products: [],
    prices: [],
    subscriptions: [],
    invoices: [],
    charges: [],
    checkouts: [],
    portalConfigurations: [],
    portalSessions: [],
    meters: [],
    meterEvents: [],
    declining: [],
    announced: {},
    idempotency: {},
    outbox: [],
    faults: { delaySeconds: 0, duplicate: false, reorder: false, drop: false, outage: false },
  };
}

export class Refusal extends Error {
  constructor(
    readonly status: number,
    message: string,
    readonly code?: string,
    readonly type: Stripe.StripeRawError["type"] = "invalid_request_error",
  ) {
    super(message);
  }
}

export function get<Found extends { id: string }>(all: Found[], id: string | undefined): Found {
  const found = all.find((one) => one.id === id);
  if (!found) throw new Refusal(404, `No such object: '${id}'`, "resource_missing");
  return found;
}

export function add<Added>(all: Added[], added: Added): Added {
  all.push(added);
  return added;
}

export function newId(prefix: string): string {
  return `${prefix}_sim${randomBytes(9).toString("hex")}`;
}

export function listOf<Data extends unknown[]>(data: Data): List<Data[number]> & { data: Data } {
  return { object: "list", data, has_more: false };
}

export function emit(world: World, type: Event["type"], object: object): void {
  const { drop, duplicate, delaySeconds } = world.faults;
  const event: Event = {
    id: newId("evt"),
    object: "event",
    type,
    created: world.now,
    livemode: false,
    data: { object: structuredClone(object) },
  };
  const copies = drop ? 0 : duplicate ? 2 : 1;
  for (let copy = 0; copy < copies; copy++)
    world.outbox.push({ event, dueAt: Date.now() + delaySeconds * 1000 });
}
