import type { Limits } from "@slipway/db/schema";

/** What a plan can limit. A monthly one is counted by `consume`, any other checked by `requireRoom`. */
export const metrics = {
  items: { noun: "items", monthly: false },
  members: { noun: "members", monthly: false },
  apiCalls: { noun: "API calls", monthly: true },
};

export type Metric = keyof typeof metrics;

export const metricNames = Object.keys(metrics) as Metric[];

/** "50 items", "10,000 API calls a month" or "Unlimited members". */
export function describeLimit(limits: Limits, metric: Metric): string {
  const { noun, monthly } = metrics[metric];
  const limit = limits[metric] ?? null;
  if (limit === null) return `Unlimited ${noun}`;
  return `${limit.toLocaleString("en")} ${limit === 1 ? noun.replace(/s$/, "") : noun}${monthly ? " a month" : ""}`;
}
