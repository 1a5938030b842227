// The steps that checking out and changing a subscription share.
import type { Handle } from "@slipway/db";
import type { PaymentAccountRow } from "@slipway/db/schema";
import type { WorkspaceContext } from "@/lib/core/context";
import { AppError } from "@/lib/core/errors";
import { invalidInput, parse } from "@/lib/core/input";
import { authorize } from "@/lib/core/permissions";
import { priceOf } from "@/lib/plans/schemas";
import { listPlansOnSale } from "@/lib/plans/service";
import { limit } from "@/lib/rate-limit/service";
import * as accounts from "./accounts/repository";
import { paymentProvider } from "./current-provider";
import type { Offer, PaymentProvider } from "./provider";
import { offerSchema } from "./schemas";

/** The first step of everything that an owner asks of the provider, whose own limits all workspaces share. */
export async function openProvider(ctx: WorkspaceContext): Promise<PaymentProvider> {
  authorize(ctx, "billing.manage");
  await limit(ctx, "billing", ctx.workspace.id);
  return paymentProvider();
}

export async function requireAccount(
  { db, workspace }: WorkspaceContext,
  provider: PaymentProvider,
): Promise<PaymentAccountRow> {
  const account = await accounts.find(db, provider.name, { workspaceId: workspace.id });
  if (!account) throw new AppError("conflict", "This workspace has no subscription.");
  return account;
}

export async function findOffer(db: Handle, input: unknown): Promise<Offer> {
  const { plan: slug, interval } = parse(offerSchema, input);
  const plan = (await listPlansOnSale({ db })).find((one) => one.slug === slug);
  const amount = plan && priceOf(plan, interval);
  if (!plan || !amount)
    throw invalidInput({ plan: `That plan is not on sale by the ${interval}.` });
  return { plan, interval, amount };
}
