import type Stripe from "stripe";
import { z } from "zod";
import { add, day, get, listOf, newId, Refusal, type World } from "../world";
import { type Endpoints, integer, page, paging, takes, text } from "./endpoint";

export function addMeter(world: World, eventName: string): void {
  if (!world.meters.some(({ event_name }) => event_name === eventName))
    world.meters.push({
      id: newId("mtr"),
      object: "billing.meter",
      event_name: eventName,
      status: "active",
    });
}

export function meterTotal(
  { meterEvents }: World,
  eventName: string,
  customer: string,
  from = 0,
  to = Number.POSITIVE_INFINITY,
): number {
  return meterEvents
    .filter(
      ({ event_name, payload, timestamp }) =>
        event_name === eventName &&
        payload.stripe_customer_id === customer &&
        timestamp >= from &&
        timestamp < to,
    )
    .reduce((sum, { payload }) => sum + Number(payload.value), 0);
}

export const meterEndpoints: Endpoints = {
  "GET /billing/meters": takes<Stripe.Billing.MeterListParams>()(
    { ...paging, status: z.literal("active") },
    ({ world }, pages) => page(world.meters, pages),
  ),

  "POST /billing/meter_events": takes<Stripe.Billing.MeterEventCreateParams>()(
    {
      event_name: text,
      identifier: text.max(100),
      timestamp: integer,
      payload: z.strictObject({ stripe_customer_id: text, value: text.regex(/^\d+$/) }),
    },
    ({ world }, event) => {
      if (!world.meters.some(({ event_name }) => event_name === event.event_name))
        throw new Refusal(400, "No active meter has that event_name.");
      if (
        world.meterEvents.some(
          ({ identifier, created }) => identifier === event.identifier && created + day > world.now,
        )
      )
        throw new Refusal(400, `An event already exists with identifier ${event.identifier}.`);
      return add(world.meterEvents, {
        ...event,
        object: "billing.meter_event",
        created: world.now,
      });
    },
  ),

  "GET /billing/meters/:id/event_summaries": takes<Stripe.Billing.MeterListEventSummariesParams>()(
    { customer: text, start_time: integer.multipleOf(60), end_time: integer.multipleOf(60) },
    ({ world, id }, { customer, start_time, end_time }) => {
      const total = meterTotal(
        world,
        get(world.meters, id).event_name,
        customer,
        start_time,
        end_time,
      );
      return listOf([
        { aggregated_value: total } satisfies Partial<Stripe.Billing.MeterEventSummary>,
      ]);
    },
  ),
};
