// What a customer would see at Stripe: Checkout, the portal and an invoice.
import { formatMoney } from "@/lib/core/money";
import { declined } from "../invoicing";
import { completeCheckout, setCard, update } from "../subscriptions";
import { get, type Price, type World } from "../world";
import { button, dateOf, html, type Pages, page, type Reply } from "./html";
import { textPdf } from "./pdf";

export const customerPages: Pages = {
  "GET /checkout/:id": (world, id) => checkoutPage(world, id),
  "POST /checkout/:id/decline": (world, id) => checkoutPage(world, id, declined),
  "POST /checkout/:id/pay"(world, id) {
    const { status, success_url } = get(world.checkouts, id);
    if (status === "expired") return checkoutPage(world, id);
    if (status === "open") completeCheckout(world, id);
    return { redirect: success_url };
  },

  "GET /portal/:id": portalPage,
  "POST /portal/:id/card"(world, id, form) {
    setCard(
      world,
      get(world.portalSessions, id).customer,
      form.get("card") === "works" ? "works" : "declines",
    );
    return { redirect: `/portal/${id}` };
  },
  "POST /portal/:id/renewal"(world, id, form) {
    const subscription = get(world.subscriptions, form.get("subscription") ?? "");
    // Stripe's portal sets the date, and leaves `cancel_at_period_end` false.
    const cancel_at =
      form.get("renew") === "yes" ? null : subscription.items.data[0].current_period_end;
    update(world, subscription, { cancel_at, cancel_at_period_end: false });
    return { redirect: `/portal/${id}` };
  },

  "GET /invoices/:id"(world, id) {
    const rows = invoiceRows(world, id).map(
      ([what, value]) => html`<tr><td>${what}</td><td>${value}</td></tr>`,
    );
    return page(
      `Invoice ${get(world.invoices, id).number}`,
      html`<section><table>${rows}</table></section>`,
    );
  },
  "GET /invoices/:id/pdf": (world, id) => ({
    type: "application/pdf",
    body: textPdf([
      `Simulated invoice ${get(world.invoices, id).number}`,
      ...invoiceRows(world, id).map((row) => row.join(": ")),
    ]),
  }),
};

function checkoutPage(world: World, id: string, error?: string): Reply {
  const { status, terms, cancel_url } = get(world.checkouts, id);
  const back = html`<a href="${cancel_url}">Back to the app</a>`;
  if (status !== "open") return page(`This checkout is ${status}`, back);

  const price = get(world.prices, terms.price);
  return page(
    `Subscribe to ${get(world.products, price.product).name}`,
    html`${error && html`<p role="alert">${error}</p>`}
    <section>
      <p class="big">${rateOf(price)}</p>
      <p>${terms.trialDays > 0 ? `Free for the first ${terms.trialDays} days.` : "The first payment is taken now."}</p>
      <div class="row">${button(`/checkout/${id}/pay`, "Pay", {}, "main")}${button(`/checkout/${id}/decline`, "Decline")}</div>
    </section>${back}`,
  );
}

function portalPage(world: World, id: string): Reply {
  const { customer, return_url } = get(world.portalSessions, id);
  const declines = world.declining.includes(customer);
  const subscriptions = world.subscriptions
    .filter((one) => one.customer === customer && !one.ended_at)
    .map(
      ({
        id: subscription,
        status,
        cancel_at,
        items: {
          data: [{ price, current_period_end }],
        },
      }) => html`<section>
      <h2>${get(world.products, price.product).name}, ${rateOf(price)}</h2>
      <p>It is ${status.replace("_", " ")}, and ${cancel_at ? "ends" : "renews"} on ${dateOf(current_period_end)}.</p>
      <div class="row">${button(`/portal/${id}/renewal`, cancel_at ? "Renew subscription" : "Cancel subscription", { subscription, renew: cancel_at ? "yes" : "no" })}</div>
    </section>`,
    );
  const invoices = world.invoices
    .filter((one) => one.customer === customer)
    .reverse()
    .map(
      (one) =>
        html`<tr><td><a href="/invoices/${one.id}">${dateOf(one.created)}</a></td><td>${formatMoney(one.total, one.currency)}, ${one.status}</td></tr>`,
    );

  return page(
    "Customer portal",
    html`${subscriptions}
    <section>
      <h2>Payment method</h2><p>A card that ${declines ? "is declined" : "works"}.</p>
      <div class="row">${button(`/portal/${id}/card`, declines ? "Use a card that works" : "Use a card that is declined", { card: declines ? "works" : "declines" })}</div>
    </section>
    <section><h2>Invoices</h2><table>${invoices}</table></section>
    <a href="${return_url}">Back to the app</a>`,
  );
}

function invoiceRows(world: World, id: string): [string, string][] {
  const { lines, currency, total, amount_paid, status, created } = get(world.invoices, id);
  return [
    ["Issued", dateOf(created)],
    ...lines.data.map(({ description, amount }): [string, string] => [
      description ?? "",
      formatMoney(amount, currency),
    ]),
    ["Total", formatMoney(total, currency)],
    ["Paid", formatMoney(amount_paid, currency)],
    ["Status", status ?? ""],
  ];
}

function rateOf({ unit_amount, currency, recurring }: Price): string {
  return `${formatMoney(unit_amount, currency)} a ${recurring.interval}`;
}
