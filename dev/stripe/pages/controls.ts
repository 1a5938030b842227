// What a developer would do in Stripe's dashboard, and what Stripe would do to them on a bad day.
import { addMeter, meterTotal } from "../api/meters";
import { advance } from "../clock";
import { refundable, refundLastPayment } from "../invoicing";
import { setCard } from "../subscriptions";
import { type Customer, get, Refusal, type World } from "../world";
import { button, dateOf, html, type Pages, page } from "./html";

const home = { redirect: "/" };
const switches = {
  duplicate: "Send each twice",
  reorder: "Send newest first",
  drop: "Drop them",
  outage: "API outage",
};

export const controlPages: Pages = {
  "GET /": (world) =>
    page(
      "Controls",
      html`${clockSection(world)}${faultSection(world)}${meterSection(world)}${world.customers.toReversed().map((one) => customerSection(world, one))}`,
    ),

  "POST /clock"(world, _id, form) {
    advance(world, numberIn(form, "days", 800));
    return home;
  },
  "POST /faults"(world, _id, form) {
    const on = (name: keyof typeof switches): boolean => form.has(name);
    world.faults = {
      delaySeconds: numberIn(form, "delaySeconds", 3600),
      duplicate: on("duplicate"),
      reorder: on("reorder"),
      drop: on("drop"),
      outage: on("outage"),
    };
    return home;
  },
  "POST /meters"(world, _id, form) {
    addMeter(world, form.get("name")?.trim() || "api_calls");
    return home;
  },
  "POST /customers/:id/card"(world, id, form) {
    setCard(
      world,
      get(world.customers, id).id,
      form.get("card") === "works" ? "works" : "declines",
    );
    return home;
  },
  "POST /customers/:id/refund"(world, id) {
    refundLastPayment(world, id);
    return home;
  },
};

function clockSection({ now }: World) {
  const steps = [1, 3, 7, 14, 31, 366].map((days) =>
    button("/clock", days === 1 ? "+1 day" : `+${days} days`, { days }),
  );
  return html`<section><h2>Clock</h2><p>It is ${dateOf(now)} here. The app keeps the real time.</p><div class="row">${steps}</div></section>`;
}

function faultSection({ faults, outbox }: World) {
  const boxes = Object.entries(switches).map(
    ([name, label]) =>
      html`<label><input type="checkbox" name="${name}" ${faults[name as keyof typeof switches] && "checked"}> ${label}</label>`,
  );
  return html`<section><h2>Webhooks and faults</h2><p>Waiting to be delivered: ${outbox.length}.</p>
    <form method="post" action="/faults" class="row">
      <label>Delay by <input type="number" name="delaySeconds" min="0" max="3600" value="${faults.delaySeconds}"> seconds</label>${boxes}<button>Apply</button>
    </form></section>`;
}

function meterSection({ meters }: World) {
  return html`<section><h2>Meters</h2><p>${meters.map(({ event_name }) => event_name).join(", ") || "None, so no usage is reported."}</p>
    <form method="post" action="/meters" class="row"><label>Event name <input name="name" value="api_calls"></label><button>Add a meter</button></form></section>`;
}

function customerSection(world: World, { id, name }: Customer) {
  const latest = world.subscriptions.findLast(({ customer }) => customer === id);
  const declines = world.declining.includes(id);
  const metered = world.meters.map(
    ({ event_name }) => ` · ${event_name}: ${meterTotal(world, event_name, id)}`,
  );
  return html`<section aria-label="${id}"><h2>${name ?? id}</h2>
    <p>${id} · ${latest?.status ?? "no subscription"} · the card ${declines ? "is declined" : "works"}${metered}</p>
    <div class="row">
      ${button(`/customers/${id}/card`, declines ? "Make the card work" : "Make the card fail", { card: declines ? "works" : "declines" })}
      ${refundable(world, id) ? button(`/customers/${id}/refund`, "Refund the last payment") : ""}
    </div></section>`;
}

function numberIn(form: URLSearchParams, name: string, most: number): number {
  const value = Number(form.get(name));
  if (!(value >= 0 && value <= most))
    throw new Refusal(400, `${name} must be a number from 0 to ${most}.`);
  return value;
}
