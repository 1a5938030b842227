import type { Handle } from "@slipway/db";
import { billingEvents } from "@slipway/db/schema";
import { and, eq } from "drizzle-orm";
import type Stripe from "stripe";
import { providerName } from "@/lib/billing/current-provider";
import { offersOf, priceKey } from "@/lib/billing/stripe/catalogue";
import { all, connect } from "@/lib/billing/stripe/client";
import { eventTypes } from "@/lib/billing/stripe/webhook";
import { env } from "@/lib/core/env";
import { appOrigins } from "@/lib/core/origins";
import { describeFailure } from "@/lib/jobs/redact";
import * as plans from "@/lib/plans/repository";
import { type Checks, type Finding, fail, ok, orElse, warn } from "../support/checks";

const webhookPath = "/api/webhooks/stripe";

export function billingChecks(db: Handle): Checks {
  const { STRIPE_SECRET_KEY: key, STRIPE_API_URL: apiUrl } = env();
  const name = providerName();
  if (!key || !name)
    return { Stripe: () => [warn("Off, so nobody can subscribe", "Set STRIPE_SECRET_KEY")] };

  const stripe = connect({ name, key, apiUrl });
  const refused = (error: unknown): Finding[] => [
    fail(
      `Could not look: ${describeFailure(error)}`,
      "Check STRIPE_SECRET_KEY. A restricted key must be allowed to read prices and webhook endpoints",
    ),
  ];
  return {
    "Stripe prices": () => checkPrices(db, stripe, name).catch(refused),
    "Stripe webhook": () => checkWebhook(db, stripe, name).catch(refused),
  };
}

async function checkPrices(db: Handle, stripe: Stripe, provider: string): Promise<Finding[]> {
  const offers = (await plans.list(db)).flatMap(offersOf);
  const problems: Finding[] = [];
  for (const offer of offers) {
    const { data } = await stripe.prices.list({ lookup_keys: [priceKey(offer)], active: true });
    const [price] = data;
    const what = `${offer.plan.name} by the ${offer.interval}`;
    if (!price) problems.push(fail(`${what} has no price`, "Run npm run stripe:sync"));
    else if (
      price.unit_amount !== offer.amount ||
      price.currency !== offer.plan.currency ||
      price.recurring?.interval !== offer.interval
    ) {
      const cure = `In Stripe, take the lookup key off ${price.id}. Then run npm run stripe:sync`;
      problems.push(fail(`${what} would be charged another amount than the plan's`, cure));
    }
  }
  return orElse(problems, `All ${offers.length} match the plans, in ${provider}`);
}

async function checkWebhook(db: Handle, stripe: Stripe, provider: string): Promise<Finding[]> {
  const { APP_URL, STRIPE_WEBHOOK_SECRET } = env();
  if (!STRIPE_WEBHOOK_SECRET)
    return [fail("STRIPE_WEBHOOK_SECRET is not set", "Set it to the endpoint's signing secret")];

  const problem = judgeEndpoints(await all(stripe.webhookEndpoints.list({ limit: 100 })));
  if (problem) return [problem];

  const received = eq(billingEvents.provider, provider);
  const failed = await db.$count(billingEvents, and(received, eq(billingEvents.state, "failed")));
  if (failed > 0)
    return [warn(`Events that failed: ${failed}`, "See why, and replay them, in the admin")];
  // Stripe never shows a signing secret again, so only an event that arrived proves it.
  if ((await db.$count(billingEvents, received)) === 0) {
    const cure = "Go through a checkout, and run this again";
    return [warn("The endpoint is there, but no event has proved its secret yet", cure)];
  }
  return [ok(`Events arrive at ${APP_URL}${webhookPath}`)];
}

export function judgeEndpoints(
  endpoints: Pick<Stripe.WebhookEndpoint, "url" | "status" | "enabled_events">[],
): Finding | undefined {
  const ours = endpoints.filter(
    ({ url, status }) =>
      status === "enabled" && appOrigins().some((origin) => url === origin + webhookPath),
  );
  if (ours.length === 0) {
    const cure = `In Stripe, add or enable one with these events: ${eventTypes.join(", ")}`;
    return fail(`No enabled endpoint points at ${env().APP_URL}${webhookPath}`, cure);
  }
  const sent = ours.flatMap(({ enabled_events }) => enabled_events);
  const missing = sent.includes("*") ? [] : eventTypes.filter((type) => !sent.includes(type));
  return missing.length > 0
    ? fail(`The endpoint is not sent ${missing.join(", ")}`, "In Stripe, add these events to it")
    : undefined;
}
