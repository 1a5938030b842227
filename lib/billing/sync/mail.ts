import type { Transaction } from "@slipway/db";
import { formatMoney } from "@/lib/core/money";
import { absoluteUrl } from "@/lib/core/origins";
import { enqueueMail } from "@/lib/mail/send";
import * as members from "@/lib/members/repository";
import * as workspaces from "@/lib/workspaces/repository";
import { reminderFor } from "./changes";
import type { Mirrored } from "./mirror";
import * as mirror from "./repository";

/** Queues for the workspace's owners what they should hear of one subscription. */
export async function tellOwners(
  tx: Transaction,
  { subscription, planName, reasons }: Mirrored,
  now: Date,
): Promise<void> {
  const { id, workspaceId, status, endedAt, amount, currency, currentPeriodEnd } = subscription;
  const reminder = reminderFor(subscription, now);
  const isNew = reasons.includes("started") || reasons.includes("trial_started");
  const templates = [
    isNew && ["active", "trialing"].includes(status) && "subscription-started",
    reasons.includes("payment_failed") && !endedAt && "payment-failed",
    reasons.includes("canceled") && "subscription-ended",
    reminder === "trial" && "trial-ending",
    reminder === "year" && "renewal-reminder",
  ] as const;
  if (!workspaceId || !templates.some(Boolean)) return;

  if (reminder) await mirror.markReminded(tx, id, currentPeriodEnd);
  const workspace = await workspaces.get(tx, workspaceId);
  const variables = {
    workspace: workspace.name,
    plan: planName ?? "your plan",
    amount: formatMoney(amount, currency),
    date: currentPeriodEnd.toLocaleDateString("en", { dateStyle: "long", timeZone: "UTC" }),
    url: absoluteUrl(`/w/${workspace.slug}/billing`),
  };
  const owners = (await members.list(tx, workspaceId)).filter(({ role }) => role === "owner");
  for (const template of templates.filter((name) => name !== false))
    for (const { email } of owners)
      await enqueueMail(tx, "mail.send", { template, to: email, variables });
}
