import { z } from "zod";
import { line } from "@/lib/core/fields";

export const passwordLength = { min: 8, max: 128 };

const email = line(254).min(1).toLowerCase().pipe(z.email("Enter a valid email address."));

// Not trimmed: a space is as much a part of a password as any other character.
const password = z
  .string()
  .min(1)
  .max(passwordLength.max)
  .refine((value) => !value.includes("\0"), "Must not contain a NUL character.");

export const signInSchema = z.object({ email, password, rememberMe: z.boolean().optional() });

export const signUpSchema = signInSchema.extend({
  name: line(80).min(1),
  password: password.min(passwordLength.min),
});
