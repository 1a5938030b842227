import { feedbackKinds } from "@slipway/db/schema";
import { z } from "zod";
import { personName } from "@/lib/auth/schemas";
import { clearable, email, line, text } from "@/lib/core/fields";

export const marketingTag = "marketing";

/** A field that people do not see, and that form-filling programs fill. */
export const honeypotField = "homepage";

export const contactSchema = z.object({ name: personName, email, message: text(5000).min(1) });
export const waitlistSchema = z.object({ email });
export const feedbackSchema = z.object({ kind: z.enum(feedbackKinds), message: text(5000).min(1) });

export const testimonialSchema = z.object({
  name: personName,
  byline: clearable(line(80)),
  quote: text(600).min(1),
  rating: z.int("Choose from 1 to 5 stars.").min(1).max(5),
});

export const changeTones = {
  feature: "success",
  improvement: "primary",
  fix: "warning",
  breaking: "destructive",
} as const;

/** Apart from the rest, which is on every public page: any user can expire this one. */
export const testimonialsTag = "testimonials";
