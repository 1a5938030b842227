import { env } from "@/lib/core/env";
import { AppError } from "@/lib/core/errors";
import type { PaymentProvider } from "./provider";

export const simulatorName = "stripe-simulator";

/**
 * `undefined` while billing is off. Stripe's live mode, its test mode and the simulator share no
 * customers, so each counts as a provider of its own.
 */
export function providerName(): string | undefined {
  const { STRIPE_SECRET_KEY, STRIPE_API_URL } = env();
  if (!STRIPE_SECRET_KEY) return undefined;
  if (STRIPE_API_URL) return simulatorName;
  return STRIPE_SECRET_KEY.includes("_live_") ? "stripe" : "stripe-test";
}

export async function paymentProvider(): Promise<PaymentProvider> {
  const name = providerName();
  const {
    STRIPE_SECRET_KEY: key,
    STRIPE_API_URL: apiUrl,
    STRIPE_WEBHOOK_SECRET: webhookSecret,
  } = env();
  if (!name || !key) throw new AppError("conflict", "Billing is switched off on this site.");
  // Loaded here, because most requests that import this module never call Stripe.
  const { stripeProvider } = await import("./stripe");
  return stripeProvider({ name, key, apiUrl, webhookSecret });
}

/** Whether real payments are set up, in test mode or live. */
export function takesPayments(): boolean {
  return (
    Boolean(env().STRIPE_WEBHOOK_SECRET) && ![undefined, simulatorName].includes(providerName())
  );
}
