// Our copy of what the payment provider knows. It outlives its workspace, so that billing can still
// be stopped and past revenue stays. A workspace transaction can only read it.
import { sql } from "drizzle-orm";
import { bigint, check, index, integer, pgTable, text, unique, uuid } from "drizzle-orm/pg-core";
import { workspacePolicy } from "../tenancy";
import { createdAt, id, instant, isOneOf, timestamps } from "./columns";
import { plans } from "./plans";
import { workspaceId, workspaces } from "./workspaces";

export const intervals = ["month", "year"] as const;
export type Interval = (typeof intervals)[number];

export const eventStates = ["received", "processed", "failed", "ignored"] as const;

const formerWorkspaceId = () => uuid().references(() => workspaces.id, { onDelete: "set null" });
const money = () => bigint({ mode: "number" }).notNull();

export const paymentAccounts = pgTable(
  "payment_accounts",
  {
    id: id(),
    workspaceId: formerWorkspaceId(),
    provider: text().notNull(),
    customerId: text().notNull(),
    /** Set once it has no workspace, and the provider has confirmed that nothing more is billed. */
    closedAt: instant(),
    createdAt: createdAt(),
  },
  (table) => [
    unique("payment_accounts_workspace_id_provider_key").on(table.workspaceId, table.provider),
    unique("payment_accounts_provider_customer_id_key").on(table.provider, table.customerId),
    workspacePolicy(table.workspaceId, "select"),
  ],
);

const accountId = () =>
  uuid()
    .notNull()
    .references(() => paymentAccounts.id);

export const subscriptions = pgTable(
  "subscriptions",
  {
    id: id(),
    workspaceId: formerWorkspaceId(),
    accountId: accountId(),
    externalId: text().notNull(),
    /** `null` for a product that is none of our plans. */
    planId: uuid().references(() => plans.id),
    /** The provider's word. It may add new ones, so there is no check. */
    status: text().notNull(),
    interval: text({ enum: intervals }),
    /** What this subscriber pays each interval, before discounts and tax. */
    amount: money(),
    currency: text().notNull(),
    currentPeriodStart: instant().notNull(),
    currentPeriodEnd: instant().notNull(),
    trialEnd: instant(),
    cancelAt: instant(),
    cancelReason: text(),
    endedAt: instant(),
    /** Since the last one that succeeded. */
    failedPayments: integer().notNull(),
    pastDueSince: instant(),
    /** The end of the trial or the year that its owners were last reminded of. */
    remindedOf: instant(),
    ...timestamps(),
  },
  (table) => [
    unique("subscriptions_account_id_external_id_key").on(table.accountId, table.externalId),
    check("subscriptions_interval_check", isOneOf(table.interval, intervals)),
    index("subscriptions_workspace_id_idx").on(table.workspaceId),
    index("subscriptions_plan_id_idx").on(table.planId),
    index("subscriptions_created_at_idx").on(table.createdAt, table.id),
    index("subscriptions_status_idx").on(table.status, table.createdAt, table.id),
    index("subscriptions_period_end_idx").on(table.currentPeriodEnd, table.id),
    index("subscriptions_failing_idx")
      .on(table.createdAt, table.id)
      .where(sql`${table.failedPayments} >= 3`),
    workspacePolicy(table.workspaceId, "select"),
  ],
);

export const subscriptionHistory = pgTable(
  "subscription_history",
  {
    id: id(),
    workspaceId: workspaceId(),
    reason: text().notNull(),
    note: text(),
    previousStatus: text(),
    newStatus: text(),
    // By the names that they had at the time.
    previousPlan: text(),
    newPlan: text(),
    createdAt: createdAt(),
  },
  (table) => [
    index("subscription_history_workspace_idx").on(table.workspaceId, table.createdAt, table.id),
    workspacePolicy(table.workspaceId, "select"),
  ],
);

export const invoices = pgTable(
  "invoices",
  {
    id: id(),
    workspaceId: formerWorkspaceId(),
    accountId: accountId(),
    externalId: text().notNull(),
    number: text(),
    status: text().notNull(),
    total: money(),
    amountPaid: money(),
    currency: text().notNull(),
    periodStart: instant(),
    periodEnd: instant(),
    createdAt: createdAt(),
  },
  (table) => [
    unique("invoices_account_id_external_id_key").on(table.accountId, table.externalId),
    index("invoices_workspace_idx").on(table.workspaceId, table.createdAt, table.id),
    index("invoices_created_at_idx").on(table.createdAt, table.id),
    index("invoices_status_idx").on(table.status, table.createdAt, table.id),
    index("invoices_number_idx").on(table.number),
    workspacePolicy(table.workspaceId, "select"),
  ],
);

/** Each attempt to take money, failed ones too. */
export const payments = pgTable(
  "payments",
  {
    id: id(),
    accountId: accountId(),
    invoiceId: uuid().references(() => invoices.id),
    externalId: text().notNull(),
    status: text().notNull(),
    amount: money(),
    currency: text().notNull(),
    failureMessage: text(),
    createdAt: createdAt(),
  },
  (table) => [
    unique("payments_account_id_external_id_key").on(table.accountId, table.externalId),
    index("payments_invoice_id_idx").on(table.invoiceId),
    index("payments_created_at_idx").on(table.createdAt, table.id),
  ],
).enableRLS();

export const refunds = pgTable(
  "refunds",
  {
    id: id(),
    paymentId: uuid()
      .notNull()
      .references(() => payments.id),
    externalId: text().notNull(),
    status: text().notNull(),
    amount: money(),
    currency: text().notNull(),
    createdAt: createdAt(),
  },
  (table) => [
    unique("refunds_payment_id_external_id_key").on(table.paymentId, table.externalId),
    index("refunds_created_at_idx").on(table.createdAt, table.id),
  ],
).enableRLS();

/** The webhooks that were received. Only their ids are kept: their content is never trusted. */
export const billingEvents = pgTable(
  "billing_events",
  {
    id: id(),
    provider: text().notNull(),
    externalId: text().notNull(),
    type: text().notNull(),
    customerId: text(),
    state: text({ enum: eventStates }).notNull().default("received"),
    deliveries: integer().notNull().default(1),
    lastError: text(),
    createdAt: createdAt(),
  },
  (table) => [
    unique("billing_events_external_id_provider_key").on(table.externalId, table.provider),
    check("billing_events_state_check", isOneOf(table.state, eventStates)),
    index("billing_events_created_at_idx").on(table.createdAt, table.id),
    index("billing_events_state_idx").on(table.state, table.createdAt, table.id),
    index("billing_events_customer_idx").on(table.customerId),
  ],
).enableRLS();

export type PaymentAccountRow = typeof paymentAccounts.$inferSelect;
export type NewPaymentAccountRow = typeof paymentAccounts.$inferInsert;
export type SubscriptionRow = typeof subscriptions.$inferSelect;
export type NewSubscriptionRow = typeof subscriptions.$inferInsert;
export type SubscriptionHistoryRow = typeof subscriptionHistory.$inferSelect;
export type NewSubscriptionHistoryRow = typeof subscriptionHistory.$inferInsert;
export type InvoiceRow = typeof invoices.$inferSelect;
export type NewInvoiceRow = typeof invoices.$inferInsert;
export type PaymentRow = typeof payments.$inferSelect;
export type NewPaymentRow = typeof payments.$inferInsert;
export type RefundRow = typeof refunds.$inferSelect;
export type NewRefundRow = typeof refunds.$inferInsert;
export type BillingEventRow = typeof billingEvents.$inferSelect;
export type NewBillingEventRow = typeof billingEvents.$inferInsert;
