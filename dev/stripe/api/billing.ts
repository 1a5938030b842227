import type Stripe from "stripe";
import { z } from "zod";
import { changePrice, end, prorate, update } from "../subscriptions";
import { get, type World } from "../world";
import { priceOnSale } from "./customers";
import { type Endpoints, integer, page, paging, takes, text, yesNo } from "./endpoint";

const ofCustomer = { ...paging, customer: text };
const why = z.strictObject({ comment: text }).optional();
const priceChange = z.strictObject({
  items: z.tuple([z.strictObject({ id: text, price: text })]),
  proration_behavior: z.literal("always_invoice"),
  proration_date: integer,
});

function theirs<Item extends { customer: string }>(
  world: World,
  all: Item[],
  customer: string,
): Item[] {
  const { id } = get(world.customers, customer);
  return all.filter((one) => one.customer === id);
}

export const billingEndpoints: Endpoints = {
  "GET /subscriptions": takes<Stripe.SubscriptionListParams>()(
    { ...ofCustomer, status: z.literal("all") },
    ({ world }, params) => page(theirs(world, world.subscriptions, params.customer), params),
  ),

  "GET /subscriptions/:id": takes<Stripe.SubscriptionRetrieveParams>()(
    { expand: z.tuple([z.literal("latest_invoice")]).optional() },
    ({ world, id }, { expand }) => {
      const latest = world.invoices.findLast(
        ({ parent }) => parent.subscription_details.subscription === id,
      );
      return { ...get(world.subscriptions, id), latest_invoice: expand ? latest : latest?.id };
    },
  ),

  "POST /subscriptions/:id": takes<Stripe.SubscriptionUpdateParams>()(
    {
      ...priceChange.partial().shape,
      payment_behavior: z.literal("error_if_incomplete").optional(),
      cancel_at_period_end: yesNo.optional(),
      cancel_at: z.literal("").optional(),
      cancellation_details: why,
    },
    (
      { world, id },
      { items, proration_date, cancel_at_period_end, cancel_at, cancellation_details },
    ) => {
      const subscription = get(world.subscriptions, id);
      const [item] = subscription.items.data;
      if (items) {
        get([item], items[0].id);
        changePrice(
          world,
          subscription,
          priceOnSale(world, items[0].price),
          proration_date ?? world.now,
        );
      }
      // As at Stripe, clearing the flag does not clear a date that the portal has set.
      if (
        cancel_at_period_end ||
        cancel_at === "" ||
        (cancel_at_period_end === false && subscription.cancel_at_period_end)
      ) {
        update(world, subscription, {
          cancel_at_period_end: Boolean(cancel_at_period_end),
          cancel_at: cancel_at_period_end ? item.current_period_end : null,
          cancellation_details: {
            comment: null,
            feedback: null,
            reason: null,
            ...cancellation_details,
          },
        });
      }
      return subscription;
    },
  ),

  "DELETE /subscriptions/:id": takes<Stripe.SubscriptionCancelParams>()(
    { cancellation_details: why },
    ({ world, id }, params) => {
      const subscription = get(world.subscriptions, id);
      end(world, subscription, "cancellation_requested");
      Object.assign(subscription.cancellation_details, params.cancellation_details);
      return subscription;
    },
  ),

  "POST /invoices/create_preview": takes<Stripe.InvoiceCreatePreviewParams>()(
    { subscription: text, subscription_details: priceChange },
    ({ world }, { subscription, subscription_details: { items, proration_date } }) =>
      prorate(
        world,
        get(world.subscriptions, subscription),
        priceOnSale(world, items[0].price),
        proration_date,
      ).invoice,
  ),

  "GET /invoices": takes<Stripe.InvoiceListParams>()(
    { ...ofCustomer, expand: z.tuple([z.literal("data.payments")]) },
    ({ world }, params) => page(theirs(world, world.invoices, params.customer), params),
  ),

  "GET /invoices/:id": ({ world, id, origin }) => {
    const url = `${origin}/invoices/${id}`;
    return {
      ...get(world.invoices, id),
      ...({ hosted_invoice_url: url, invoice_pdf: `${url}/pdf` } satisfies Partial<Stripe.Invoice>),
    };
  },

  "GET /charges": takes<Stripe.ChargeListParams>()(
    { ...ofCustomer, expand: z.tuple([z.literal("data.refunds")]) },
    ({ world }, params) =>
      page(
        theirs(world, world.charges, params.customer).map((charge) => ({
          ...charge,
          refunds: page(charge.refunds.data, {}),
        })),
        params,
      ),
  ),

  "GET /refunds": takes<Stripe.RefundListParams>()(
    { ...paging, charge: text },
    ({ world }, params) => page(get(world.charges, params.charge).refunds.data, params),
  ),
};
