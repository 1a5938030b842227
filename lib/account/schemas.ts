import { themes, type UserRow } from "@slipway/db/schema";
import { z } from "zod";
import { personName } from "@/lib/auth/schemas";
import { clearable, line, text, webUrl } from "@/lib/core/fields";

export type Account = Omit<UserRow, "banned" | "banExpires" | "banReason" | "greetedAt">;

export const profileSchema = z
  .strictObject({
    name: personName,
    bio: clearable(text(500)),
    website: clearable(webUrl),
    location: clearable(line(80)),
    timeZone: clearable(line(64).refine(isTimeZone, "Choose a time zone from the list.")),
    theme: z.enum(themes),
    activityMail: z.boolean(),
  })
  .partial();

export const impersonationSchema = z.object({ allowed: z.boolean() });

export const deleteAccountSchema = z.object({ confirmation: line(254).toLowerCase() });

function isTimeZone(timeZone: string): boolean {
  try {
    return Boolean(new Intl.DateTimeFormat("en", { timeZone }));
  } catch {
    return false;
  }
}
