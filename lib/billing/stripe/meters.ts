import { toSnakeCase } from "drizzle-orm/casing";
import type Stripe from "stripe";
import type { UsageReport } from "../provider";
import { all, toSeconds } from "./client";

// Stripe remembers an identifier and an idempotency key for 24 hours.
const rememberedForMs = 23 * 3_600_000;

export async function meteredMetrics(stripe: Stripe, metrics: string[]): Promise<string[]> {
  const meters = await activeMeters(stripe);
  return metrics.filter((metric) =>
    meters.some(({ event_name }) => event_name === toSnakeCase(metric)),
  );
}

export async function reportUsage(
  stripe: Stripe,
  customer: string,
  report: UsageReport,
): Promise<void> {
  const isForgotten = Date.now() - report.firstSentAt.getTime() > rememberedForMs;
  if (isForgotten && (await hasArrived(stripe, customer, report))) return;

  await stripe.billing.meterEvents.create(
    {
      event_name: toSnakeCase(report.metric),
      identifier: report.id,
      timestamp: toSeconds(report.at),
      payload: { stripe_customer_id: customer, value: String(report.amount) },
    },
    { idempotencyKey: `usage ${report.id}` },
  );
}

// Reports are a day apart, so whatever the meter has for that minute is this one.
async function hasArrived(
  stripe: Stripe,
  customer: string,
  { metric, at, amount }: UsageReport,
): Promise<boolean> {
  const meter = (await activeMeters(stripe)).find(
    ({ event_name }) => event_name === toSnakeCase(metric),
  );
  if (!meter) return false;
  const start = Math.floor(toSeconds(at) / 60) * 60;
  const { data } = await stripe.billing.meters.listEventSummaries(meter.id, {
    customer,
    start_time: start,
    end_time: start + 60,
  });
  return data.some(({ aggregated_value }) => aggregated_value >= amount);
}

function activeMeters(stripe: Stripe): Promise<Stripe.Billing.Meter[]> {
  return all(stripe.billing.meters.list({ status: "active", limit: 100 }));
}
