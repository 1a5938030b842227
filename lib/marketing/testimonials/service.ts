import type { TestimonialRow } from "@slipway/db/schema";
import * as audit from "@/lib/audit/repository";
import type { Context, UserContext } from "@/lib/core/context";
import { notFoundError } from "@/lib/core/errors";
import { parse } from "@/lib/core/input";
import { requireOwnAccount } from "@/lib/core/permissions";
import { inTransaction } from "@/lib/core/transaction";
import { limit } from "@/lib/rate-limit/service";
import { testimonialSchema } from "../schemas";
import * as testimonials from "./repository";

export type { Testimonial } from "./repository";

export function listTestimonials({ db }: Pick<Context, "db">): Promise<testimonials.Testimonial[]> {
  return testimonials.listApproved(db);
}

export async function getOwnTestimonial(ctx: UserContext): Promise<TestimonialRow | undefined> {
  requireOwnAccount(ctx);
  return testimonials.findBy(ctx.db, ctx.actor.id);
}

/** A user has one. Changing it takes it off the site until it is approved again. */
export async function submitTestimonial(ctx: UserContext, input: unknown): Promise<void> {
  requireOwnAccount(ctx);
  const values = parse(testimonialSchema, input);
  await limit(ctx, "user-form", ctx.actor.id);
  await inTransaction(ctx, async (tx) => {
    const { id } = await testimonials.save(tx, {
      ...values,
      userId: ctx.actor.id,
      status: "pending",
    });
    await audit.recordForSite(tx, ctx, {
      action: "testimonial.submitted",
      entity: { id, name: "Testimonial" },
    });
  });
}

export async function withdrawTestimonial(ctx: UserContext): Promise<void> {
  requireOwnAccount(ctx);
  await inTransaction(ctx, async (tx) => {
    const removed = await testimonials.removeBy(tx, ctx.actor.id);
    if (!removed) throw notFoundError("testimonial");
    const entity = { id: removed.id, name: "Testimonial" };
    await audit.recordForSite(tx, ctx, { action: "testimonial.withdrawn", entity });
  });
}
