import type { UsageCounterRow } from "@slipway/db/schema";
import type { Context } from "@/lib/core/context";
import { inTransaction } from "@/lib/core/transaction";
import { enqueue, type Jobs } from "@/lib/jobs/enqueue";
import { expireGrants } from "@/lib/plans/grants/service";
import { metricNames } from "@/lib/plans/metrics";
import * as usage from "@/lib/plans/usage/repository";
import * as accounts from "./accounts/repository";
import { paymentProvider, providerName } from "./current-provider";
import * as events from "./events/repository";
import { syncAccount } from "./sync/service";

const accountsAtOnce = 50;

async function runDailyBilling(ctx: Context): Promise<void> {
  await expireGrants(ctx);
  await events.purgeOld(ctx.db);
  if (providerName()) await inTransaction(ctx, (tx) => enqueue(tx, "payments.reconcile", {}));
}

/** A job for each account, so that one failure holds up no other, and a batch at a time, so that mail can pass. */
async function reconcile(ctx: Context, { after }: Jobs["payments.reconcile"]): Promise<void> {
  const provider = await paymentProvider();
  const metrics = await provider.meteredMetrics(metricNames);
  await inTransaction(ctx, async (tx) => {
    const batch = await accounts.listOpen(tx, provider.name, after, accountsAtOnce);
    for (const { id, workspaceId } of batch) {
      await enqueue(tx, "payments.sync", { accountId: id });
      if (workspaceId && metrics.length > 0)
        await enqueue(tx, "payments.report-usage", { workspaceId, metrics });
    }
    if (batch.length === accountsAtOnce)
      await enqueue(tx, "payments.reconcile", { after: batch.at(-1)?.id });
  });
}

export async function syncOneAccount(
  ctx: Context,
  { accountId }: Jobs["payments.sync"],
): Promise<void> {
  const provider = await paymentProvider();
  await inTransaction(ctx, (tx) => syncAccount(tx, provider, accountId));
}

/** What a report covers is committed before it is sent, so that a second attempt sends the very same. */
async function reportUsage(
  { db }: Context,
  { workspaceId, metrics }: Jobs["payments.report-usage"],
): Promise<void> {
  const provider = await paymentProvider();
  const account = await accounts.find(db, provider.name, { workspaceId });
  if (!account) return;

  for (const counter of await usage.listUnreported(db, workspaceId)) {
    const report = metrics.includes(counter.metric)
      ? await usage.beginReport(db, counter)
      : undefined;
    if (!report?.reporting || !report.reportingSince) continue;
    await provider.reportUsage(account.customerId, {
      id: `${workspaceId}_${report.metric}_${report.period}_${report.reported}`,
      metric: report.metric,
      amount: report.reporting - report.reported,
      at: new Date(Math.min(report.reportingSince.getTime(), lastSecondOf(report))),
      firstSentAt: report.reportingSince,
    });
    await usage.finishReport(db, report);
  }
}

function lastSecondOf({ period }: UsageCounterRow): number {
  const start = new Date(period);
  return Date.UTC(start.getUTCFullYear(), start.getUTCMonth() + 1) - 1000;
}

export const billingJobs = {
  "billing.daily": runDailyBilling,
  "payments.reconcile": reconcile,
  "payments.sync": syncOneAccount,
  "payments.report-usage": reportUsage,
};
