// The ways to prove who one is, beyond a password. The first two tables are Better Auth's.
import { bigint, boolean, check, index, integer, pgTable, text, unique } from "drizzle-orm/pg-core";
import { userId } from "./auth";
import { createdAt, id, instant, isOneOf } from "./columns";

export const twoFactors = pgTable(
  "two_factors",
  {
    id: id(),
    userId: userId(),
    // Both are encrypted with BETTER_AUTH_SECRET.
    secret: text().notNull(),
    backupCodes: text().notNull(),
    verified: boolean().notNull().default(false),
    failedVerificationCount: integer().notNull().default(0),
    lockedUntil: instant(),
  },
  (table) => [unique("two_factors_user_id_key").on(table.userId)],
).enableRLS();

export const passkeys = pgTable(
  "passkeys",
  {
    id: id(),
    userId: userId(),
    name: text(),
    credentialID: text("credential_id").notNull(),
    publicKey: text().notNull(),
    counter: bigint({ mode: "number" }).notNull(),
    deviceType: text().notNull(),
    backedUp: boolean().notNull(),
    transports: text(),
    aaguid: text(),
    createdAt: createdAt(),
  },
  (table) => [
    unique("passkeys_credential_id_key").on(table.credentialID),
    index("passkeys_user_id_idx").on(table.userId),
  ],
).enableRLS();

export const linkPurposes = ["verify", "change-email", "reset", "magic-link"] as const;
export type LinkPurpose = (typeof linkPurposes)[number];

/** The single-use links that are sent by mail. */
export const emailLinks = pgTable(
  "email_links",
  {
    id: id(),
    userId: userId(),
    purpose: text({ enum: linkPurposes }).notNull(),
    /** Where it was sent. Opening the link proves that address, and no other. */
    email: text().notNull(),
    tokenHash: text().notNull(),
    expiresAt: instant().notNull(),
  },
  (table) => [
    unique("email_links_token_hash_key").on(table.tokenHash),
    check("email_links_purpose_check", isOneOf(table.purpose, linkPurposes)),
    index("email_links_user_id_idx").on(table.userId),
  ],
).enableRLS();

export type TwoFactorRow = typeof twoFactors.$inferSelect;
export type NewTwoFactorRow = typeof twoFactors.$inferInsert;
export type PasskeyRow = typeof passkeys.$inferSelect;
export type NewPasskeyRow = typeof passkeys.$inferInsert;
export type EmailLinkRow = typeof emailLinks.$inferSelect;
export type NewEmailLinkRow = typeof emailLinks.$inferInsert;
