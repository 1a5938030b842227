import { z } from "zod";
import { email, line } from "@/lib/core/fields";
import { returnAddress } from "@/lib/core/return-address";

export const passwordLength = { min: 8, max: 128 };

// Not trimmed: a space is as much a part of a password as any other character.
export const password = z
  .string()
  .min(1)
  .max(passwordLength.max)
  .refine((value) => !value.includes("\0"), "Must not contain a NUL character.");

export const newPassword = password.min(passwordLength.min);

export const personName = line(80).min(1);

export const next = z.unknown().optional().transform(returnAddress);

export const signInSchema = z.object({ email, password, rememberMe: z.boolean().optional(), next });

export const signUpSchema = signInSchema.extend({ name: personName, password: newPassword });

/** The `Set-Cookie` headers that the caller must pass on to the browser. */
export type SetCookies = string[];

/** How a step of signing in ended: where the browser goes next, and what a program is told. */
export interface Step {
  redirectTo?: string;
  cookies?: SetCookies;
  notice?: string;
  body?: object;
}
