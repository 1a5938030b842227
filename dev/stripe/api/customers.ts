import type Stripe from "stripe";
import { z } from "zod";
import { add, day, get, newId, type Price, Refusal, type World } from "../world";
import { type Endpoints, integer, metadata, page, paging, takes, text } from "./endpoint";

export function priceOnSale(world: World, id: string): Price {
  const price = get(world.prices, id);
  if (!price.active || !get(world.products, price.product).active)
    throw new Refusal(400, "The price specified is inactive.");
  return price;
}

function shown(
  { terms, ...checkout }: World["checkouts"][number],
  origin: string,
): typeof checkout & Pick<Stripe.Checkout.Session, "url"> {
  return {
    ...checkout,
    url: checkout.status === "open" ? `${origin}/checkout/${checkout.id}` : null,
  };
}

export const customerEndpoints: Endpoints = {
  "POST /customers": takes<Stripe.CustomerCreateParams>()({ metadata }, ({ world }, given) =>
    add(world.customers, {
      id: newId("cus"),
      object: "customer",
      name: null,
      email: null,
      balance: 0,
      metadata: given.metadata ?? {},
    }),
  ),

  "GET /customers/:id": ({ world, id }) => get(world.customers, id),

  "POST /customers/:id": takes<Stripe.CustomerUpdateParams>()(
    { name: text, email: text.optional() },
    ({ world, id }, changes) => Object.assign(get(world.customers, id), changes),
  ),

  "POST /checkout/sessions": takes<Stripe.Checkout.SessionCreateParams>()(
    {
      mode: z.literal("subscription"),
      customer: text,
      line_items: z.tuple([z.strictObject({ price: text, quantity: integer.pipe(z.literal(1)) })]),
      subscription_data: z.strictObject({ trial_period_days: integer.min(1).max(730) }).optional(),
      success_url: z.url(),
      cancel_url: z.url(),
      metadata,
    },
    (
      { world, origin },
      {
        customer,
        line_items: [{ price }],
        subscription_data,
        success_url,
        cancel_url,
        metadata: given,
      },
    ) => {
      const checkout = add(world.checkouts, {
        id: newId("cs"),
        object: "checkout.session",
        status: "open",
        customer: get(world.customers, customer).id,
        success_url,
        cancel_url,
        metadata: given ?? {},
        expires_at: world.now + day,
        terms: {
          price: priceOnSale(world, price).id,
          trialDays: subscription_data?.trial_period_days ?? 0,
        },
      });
      return shown(checkout, origin);
    },
  ),

  "GET /checkout/sessions": takes<Stripe.Checkout.SessionListParams>()(
    { ...paging, customer: text, status: z.literal("open") },
    ({ world, origin }, { customer, status, ...pages }) =>
      page(
        world.checkouts
          .filter((one) => one.customer === customer && one.status === status)
          .map((one) => shown(one, origin)),
        pages,
      ),
  ),

  "POST /checkout/sessions/:id/expire": ({ world, id, origin }) => {
    const checkout = get(world.checkouts, id);
    if (checkout.status !== "open") throw new Refusal(400, "Only an open session can be expired.");
    checkout.status = "expired";
    return shown(checkout, origin);
  },

  "POST /billing_portal/sessions": takes<Stripe.BillingPortal.SessionCreateParams>()(
    { customer: text, configuration: text, return_url: z.url() },
    ({ world, origin }, { customer, configuration, return_url }) => {
      get(world.portalConfigurations, configuration);
      const session = add(world.portalSessions, {
        id: newId("bps"),
        object: "billing_portal.session",
        customer: get(world.customers, customer).id,
        return_url,
      });
      return { ...session, url: `${origin}/portal/${session.id}` };
    },
  ),
};
