import { billingEvents, invoices, payments, refunds, subscriptions } from "@slipway/db/schema";
import { sql } from "drizzle-orm";
import { Banknote, ReceiptText, Repeat, Undo2, Webhook } from "lucide-react";
import { defineResource } from "@/lib/admin/kit/define";
import { replayEvent } from "./events/service";
import { statusNames, statusTones } from "./schemas";

const { status, cancelAt, trialEnd, failedPayments } = subscriptions;
const externalId = { label: "Stripe ID" };
const state = { tones: statusTones };
const outcome = {
  ...state,
  options: { succeeded: "Succeeded", pending: "Pending", failed: "Failed" },
};

export const subscriptionsAdmin = defineResource({
  table: subscriptions,
  description: "As Stripe last told us. Change them there, or grant a plan.",
  icon: Repeat,
  group: "Billing",
  fields: [
    "workspaceId",
    "planId",
    "status",
    "amount",
    "currency",
    "interval",
    "currentPeriodEnd",
    "trialEnd",
    "cancelAt",
    "cancelReason",
    "endedAt",
    "failedPayments",
    "externalId",
    "createdAt",
  ],
  overrides: {
    workspaceId: { inline: "Subscriptions" },
    status: { ...state, options: statusNames },
    currentPeriodEnd: { label: "Period ends" },
    failedPayments: { label: "Failures" },
    externalId,
  },
  computed: {
    // Its trial ends, or its cancellation takes effect, within a week.
    expiring: {
      kind: "boolean",

      sql: sql`coalesce(coalesce(${cancelAt}, case when ${status} = 'trialing' then ${trialEnd} end) between now() and now() + interval '7 days', false)`,
    },
    failing: { kind: "boolean", label: "3+ failures", sql: sql`${failedPayments} >= 3` },
  },
  title: "externalId",
  list: ["workspaceId", "planId", "status", "amount", "failedPayments", "currentPeriodEnd"],
  filters: ["status", "planId", "workspaceId", "expiring", "failing"],
  sort: ["-createdAt", "currentPeriodEnd"],
});

export const invoicesAdmin = defineResource({
  table: invoices,
  description: "Of every workspace, deleted ones too.",
  icon: ReceiptText,
  group: "Billing",
  fields: [
    "number",
    "workspaceId",
    "status",
    "total",
    "amountPaid",
    "currency",
    "periodStart",
    "periodEnd",
    "externalId",
    "createdAt",
  ],
  overrides: {
    status: {
      ...state,
      options: { open: "Open", paid: "Paid", void: "Void", uncollectible: "Uncollectible" },
    },
    amountPaid: { kind: "money" },
    createdAt: { label: "Issued" },
    externalId,
  },
  list: ["number", "workspaceId", "status", "total", "createdAt"],
  filters: ["number", "status", "workspaceId", "createdAt"],
  sort: ["-createdAt"],
});

export const paymentsAdmin = defineResource({
  table: payments,
  icon: Banknote,
  group: null,
  fields: [
    "externalId",
    "invoiceId",
    "status",
    "amount",
    "currency",
    "failureMessage",
    "createdAt",
  ],
  overrides: { invoiceId: { inline: "Payments" }, status: outcome, externalId },
  list: ["externalId", "invoiceId", "status", "amount", "createdAt"],
  filters: ["invoiceId", "createdAt"],
  sort: ["-createdAt"],
});

export const refundsAdmin = defineResource({
  table: refunds,
  icon: Undo2,
  group: null,
  fields: ["externalId", "paymentId", "status", "amount", "currency", "createdAt"],
  overrides: { paymentId: { inline: "Refunds" }, status: outcome, externalId },
  list: ["externalId", "paymentId", "status", "amount", "createdAt"],
  filters: ["paymentId", "createdAt"],
  sort: ["-createdAt"],
});

export const billingEventsAdmin = defineResource({
  table: billingEvents,
  label: "Webhook events",
  noun: "event",
  description: "What Stripe has sent in the last 90 days.",
  icon: Webhook,
  group: "Billing",
  fields: [
    "type",
    "state",
    "customerId",
    "deliveries",
    "lastError",
    "externalId",
    "provider",
    "createdAt",
  ],
  overrides: {
    state: { tones: { processed: "success", failed: "destructive", received: "warning" } },
    createdAt: { label: "Received" },
    externalId,
  },
  list: ["type", "state", "customerId", "deliveries", "createdAt"],
  filters: ["state", "customerId", "externalId"],
  sort: ["-createdAt"],
  actions: {
    replay: {
      description:
        "Its customer’s present state is fetched from Stripe again. Nothing is sent or recorded twice.",
      notice: "Replayed",
      when: ({ customerId }) => customerId !== null,
      run: replayEvent,
    },
  },
});
