"use server";

import { testimonialsTag } from "@/lib/marketing/schemas";
import { submitTestimonial, withdrawTestimonial } from "@/lib/marketing/testimonials/service";
import { userAction } from "@/lib/web/action";
import { decodeForm } from "@/lib/web/decode-form";

export const submitTestimonialAction = userAction(async (ctx, form) => {
  await submitTestimonial(ctx, decodeForm(form, { rating: "number" }));
  return { notice: "Thank you. It is shown once we have approved it", tags: [testimonialsTag] };
});

export const withdrawTestimonialAction = userAction(async (ctx) => {
  await withdrawTestimonial(ctx);
  return { notice: "Testimonial withdrawn", tags: [testimonialsTag] };
});
