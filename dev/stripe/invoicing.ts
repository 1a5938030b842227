import {
  add,
  type Charge,
  day,
  emit,
  get,
  type Invoice,
  type Line,
  listOf,
  newId,
  Refusal,
  type Subscription,
  type World,
} from "./world";

export const declined = "Your card was declined.";
const mostAttempts = 4;
const daysBetweenAttempts = 3;

/** As it would be issued now, with the customer's credit taken off. */
export function draftInvoice(
  world: World,
  { id, customer, currency }: Subscription,
  lines: Line[],
  reason: "create" | "cycle" | "update",
): Invoice {
  const total = lines.reduce((sum, { amount }) => sum + amount, 0);
  return {
    id: newId("in"),
    object: "invoice",
    customer,
    number: `SIM-${String(world.invoices.length + 1).padStart(4, "0")}`,
    status: "draft",
    billing_reason: `subscription_${reason}`,
    total,
    amount_due: Math.max(0, total + get(world.customers, customer).balance),
    amount_paid: 0,
    currency,
    created: world.now,
    attempt_count: 0,
    next_payment_attempt: null,
    parent: { subscription_details: { subscription: id } },
    lines: listOf(lines),
    payments: listOf([{ payment: { type: "payment_intent", payment_intent: newId("pi") } }]),
  };
}

/** Answers whether it was paid. */
export function issueInvoice(world: World, invoice: Invoice): boolean {
  const customer = get(world.customers, invoice.customer);
  customer.balance = Math.min(0, customer.balance + invoice.total);
  invoice.status = "open";
  emit(world, "invoice.finalized", add(world.invoices, invoice));
  return collect(world, invoice);
}

/** Charges the customer's card. After a failure, `next_payment_attempt` says if there will be another. */
export function collect(world: World, invoice: Invoice): boolean {
  const { customer, currency, amount_due: amount } = invoice;
  const fails = amount > 0 && world.declining.includes(customer);
  if (amount > 0) {
    invoice.attempt_count++;
    world.charges.push({
      id: newId("ch"),
      object: "charge",
      customer,
      amount,
      amount_refunded: 0,
      currency,
      status: fails ? "failed" : "succeeded",
      failure_message: fails ? declined : null,
      created: world.now,
      payment_intent: invoice.payments.data[0]?.payment.payment_intent ?? null,
      refunds: listOf([]),
    });
  }

  const triesAgain = fails && invoice.attempt_count < mostAttempts;
  invoice.next_payment_attempt = triesAgain ? world.now + daysBetweenAttempts * day : null;
  if (!fails)
    Object.assign(invoice, { status: "paid", amount_paid: amount } satisfies Partial<Invoice>);
  emit(world, fails ? "invoice.payment_failed" : "invoice.paid", invoice);
  return !fails;
}

export function refundable(world: World, customer: string): Charge | undefined {
  return world.charges.findLast(
    (charge) =>
      charge.customer === customer && charge.status === "succeeded" && charge.amount_refunded === 0,
  );
}

export function refundLastPayment(world: World, customer: string): void {
  const charge = refundable(world, customer);
  if (!charge) throw new Refusal(400, "This customer has no payment to refund.");
  const { id, amount, currency } = charge;
  charge.amount_refunded = amount;
  charge.refunds.data.push({
    id: newId("re"),
    object: "refund",
    charge: id,
    amount,
    currency,
    status: "succeeded",
    created: world.now,
  });
  emit(world, "charge.refunded", charge);
}
