"use server";

import { openPortal, startCheckout } from "@/lib/billing/checkout-service";
import {
  cancelSubscription,
  changePlan,
  resumeSubscription,
} from "@/lib/billing/subscription-service";
import { workspaceAction } from "@/lib/web/action";

export const startCheckoutAction = workspaceAction(async (ctx, form) => ({
  redirectTo: await startCheckout(ctx, form),
}));

export const openPortalAction = workspaceAction(async (ctx) => ({
  redirectTo: await openPortal(ctx),
}));

export const changePlanAction = workspaceAction(async (ctx, form) => {
  await changePlan(ctx, form);
  return { notice: "Plan changed", redirectTo: `/w/${ctx.workspace.slug}/billing` };
});

export const cancelSubscriptionAction = workspaceAction(async (ctx, form) => {
  await cancelSubscription(ctx, form);
  return { notice: form.when === "now" ? "Subscription cancelled" : "Renewal switched off" };
});

export const resumeSubscriptionAction = workspaceAction(async (ctx) => {
  await resumeSubscription(ctx);
  return { notice: "Renewal switched on" };
});
