// Better Auth's tables. Kept by hand: its generator writes timestamps without a zone and leaves out
// the unique key on accounts. It checks these columns against its own model when it starts.
import { sql } from "drizzle-orm";
import { boolean, check, index, pgPolicy, pgTable, text, unique, uuid } from "drizzle-orm/pg-core";
import { substringIndex } from "../search";
import { id, instant, isOneOf, timestamps } from "./columns";

export const siteRoles = ["user", "editor", "admin"] as const;
export type SiteRole = (typeof siteRoles)[number];

export const themes = ["system", "light", "dark"] as const;
export type Theme = (typeof themes)[number];

export const users = pgTable(
  "users",
  {
    id: id(),
    name: text().notNull(),
    email: text().notNull(),
    emailVerified: boolean().notNull().default(false),
    image: text(),
    role: text({ enum: siteRoles }).notNull().default("user"),
    twoFactorEnabled: boolean().notNull().default(false),
    banned: boolean().notNull().default(false),
    banExpires: instant(),
    banReason: text(),
    /** A new address that is waiting to be confirmed. */
    pendingEmail: text(),
    /** Set by the first sign-in, together with the mail that it causes. */
    greetedAt: instant(),
    bio: text(),
    website: text(),
    location: text(),
    /** `null` follows the browser. */
    timeZone: text(),
    theme: text({ enum: themes }).notNull().default("system"),
    activityMail: boolean().notNull().default(true),
    allowImpersonation: boolean().notNull().default(false),
    ...timestamps(),
  },
  (table) => [
    unique("users_email_key").on(table.email),
    check("users_role_check", isOneOf(table.role, siteRoles)),
    check("users_theme_check", isOneOf(table.theme, themes)),
    index("users_created_at_idx").on(table.createdAt, table.id),
    index("users_name_idx").on(table.name, table.id),
    index("users_staff_idx")
      .on(table.role, table.createdAt, table.id)
      .where(sql`${table.role} <> 'user'`),
    index("users_banned_idx").on(table.createdAt, table.id).where(sql`${table.banned}`),
    substringIndex("users_search_idx", table.name, table.email),
    // The policy on memberships narrows this to the current workspace.
    pgPolicy("workspace_select", {
      for: "select",
      using: sql`exists (select 1 from memberships where memberships.user_id = ${table.id})`,
    }),
  ],
);

export const userId = () =>
  uuid()
    .notNull()
    .references(() => users.id, { onDelete: "cascade" });

/** A record outlives the account of whoever made it. */
export const createdBy = () => uuid().references(() => users.id, { onDelete: "set null" });

export const sessions = pgTable(
  "sessions",
  {
    id: id(),
    userId: userId(),
    token: text().notNull(),
    expiresAt: instant().notNull(),
    ipAddress: text(),
    userAgent: text(),
    /** While a site admin's session acts as another user: as whom, and until when. */
    impersonatedId: uuid().references(() => users.id, { onDelete: "set null" }),
    impersonationEndsAt: instant(),
    ...timestamps(),
  },
  (table) => [
    unique("sessions_token_key").on(table.token),
    index("sessions_user_id_idx").on(table.userId),
    index("sessions_impersonated_id_idx").on(table.impersonatedId),
  ],
).enableRLS();

export const accounts = pgTable(
  "accounts",
  {
    id: id(),
    userId: userId(),
    providerId: text().notNull(),
    accountId: text().notNull(),
    password: text(),
    accessToken: text(),
    refreshToken: text(),
    idToken: text(),
    accessTokenExpiresAt: instant(),
    refreshTokenExpiresAt: instant(),
    scope: text(),
    ...timestamps(),
  },
  (table) => [
    unique("accounts_provider_id_account_id_key").on(table.providerId, table.accountId),
    index("accounts_user_id_idx").on(table.userId),
  ],
).enableRLS();

export const verifications = pgTable(
  "verifications",
  {
    id: id(),
    identifier: text().notNull(),
    value: text().notNull(),
    expiresAt: instant().notNull(),
    ...timestamps(),
  },
  (table) => [index("verifications_identifier_idx").on(table.identifier)],
).enableRLS();

export type UserRow = typeof users.$inferSelect;
export type NewUserRow = typeof users.$inferInsert;
export type SessionRow = typeof sessions.$inferSelect;
export type NewSessionRow = typeof sessions.$inferInsert;
export type AccountRow = typeof accounts.$inferSelect;
export type NewAccountRow = typeof accounts.$inferInsert;
export type VerificationRow = typeof verifications.$inferSelect;
export type NewVerificationRow = typeof verifications.$inferInsert;
