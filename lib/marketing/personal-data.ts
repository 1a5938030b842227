import type { UserContext } from "@/lib/core/context";
import * as feedback from "./feedback/repository";
import * as testimonials from "./testimonials/repository";

/** For the export of an account. */
export async function submissionsOf({ db, actor }: UserContext): Promise<object> {
  return {
    testimonial: (await testimonials.findBy(db, actor.id)) ?? null,
    feedback: await feedback.listBy(db, actor.id),
  };
}
