import type { Handle } from "@slipway/db";
import { loopback } from "@/dev/ports";
import { simulatorKey, startSimulator } from "@/dev/stripe";
import { inDatabase } from "@/dev/stripe/store";
import { onExit } from "./command";

export type StripeVariables = Record<
  "STRIPE_SECRET_KEY" | "STRIPE_API_URL" | "STRIPE_WEBHOOK_SECRET",
  string
>;

/** Runs until the command ends, and sends its webhooks to the app on `port`. */
export async function simulateStripe(
  db: Handle,
  port: number,
  secret: string,
): Promise<StripeVariables> {
  const { url, close } = await startSimulator(inDatabase(db), {
    url: `http://${loopback}:${port}/api/webhooks/stripe`,
    secret,
  });
  onExit(close);
  return { STRIPE_SECRET_KEY: simulatorKey, STRIPE_API_URL: url, STRIPE_WEBHOOK_SECRET: secret };
}
