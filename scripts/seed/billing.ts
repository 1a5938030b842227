import type { Handle, Transaction } from "@slipway/db";
import { subscriptionHistory } from "@slipway/db/schema";
import { eq } from "drizzle-orm";
import { simulatorKey, startSimulator } from "@/dev/stripe";
import { advance } from "@/dev/stripe/clock";
import { inMemory, saveWorld } from "@/dev/stripe/store";
import { completeCheckout } from "@/dev/stripe/subscriptions";
import { day, emptyWorld } from "@/dev/stripe/world";
import * as accounts from "@/lib/billing/accounts/repository";
import { findOffer } from "@/lib/billing/checkout-service";
import { simulatorName } from "@/lib/billing/current-provider";
import { stripeProvider } from "@/lib/billing/stripe";
import { mirrorState } from "@/lib/billing/sync/mirror";
import type { Workspace } from "@/lib/core/context";
import * as grants from "@/lib/plans/grants/repository";
import * as plans from "@/lib/plans/repository";

const daysAgo = 100;

/** Subscribes in a simulator whose clock is set back, and keeps both what it and what we then know. */
export async function seedSubscription(
  tx: Transaction,
  workspace: Workspace,
  email: string,
): Promise<void> {
  const offer = await findOffer(tx, { plan: "pro", interval: "month" }).catch(() => undefined);
  if (!offer) return;
  const world = { ...emptyWorld(), now: 0, ahead: -daysAgo * day };
  const { url, close } = await startSimulator(inMemory(world));

  try {
    const provider = stripeProvider({ name: simulatorName, key: simulatorKey, apiUrl: url });
    await provider.syncCatalogue(await plans.list(tx));
    const customerId = await provider.createCustomer(workspace.id, workspace.id);
    await provider.updateCustomer(customerId, { name: workspace.name, email });
    const checkout = await provider.openCheckout(customerId, {
      ...offer,
      trialDays: 0,
      successUrl: url,
      cancelUrl: url,
    });
    completeCheckout(world, checkout.replace(/.*\//, ""));
    advance(world, daysAgo);

    const account = await accounts.insert(tx, {
      workspaceId: workspace.id,
      provider: provider.name,
      customerId,
    });
    const state = await provider.fetchState(customerId);
    if (!state) throw new Error("The simulator has lost its customer.");
    await mirrorState(tx, { actor: { type: "system" } }, account, state);
    const createdAt = new Date(Date.now() - daysAgo * day * 1000);
    await tx
      .update(subscriptionHistory)
      .set({ createdAt })
      .where(eq(subscriptionHistory.workspaceId, workspace.id));
    await saveWorld(tx, { ...world, outbox: [] });
  } finally {
    await close();
  }
}

/** Puts a sample workspace on the last plan of the pricing page, for a year. */
export async function seedGrant(db: Handle, workspace: Workspace): Promise<void> {
  const plan = (await plans.list(db)).at(-1);
  const endsAt = new Date(Date.now() + 365 * 86_400_000);
  if (plan) await grants.save(db, { workspaceId: workspace.id, planId: plan.id, endsAt });
}
