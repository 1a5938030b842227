import { check, index, integer, jsonb, pgTable, text, uuid } from "drizzle-orm/pg-core";
import { workspacePolicy } from "../tenancy";
import { users } from "./auth";
import { createdAt, id, instant, isOneOf } from "./columns";

export const securityCategories = ["authentication", "account", "authorization"] as const;
export const severities = ["info", "warning", "critical"] as const;
export const outcomes = ["success", "failure"] as const;

export const securityEvents = pgTable(
  "security_events",
  {
    id: id(),
    /** Whose account it concerns. `null` for an address that has none. */
    userId: uuid().references(() => users.id, { onDelete: "cascade" }),
    // No foreign key: the event outlives the workspace.
    workspaceId: uuid(),
    type: text().notNull(),
    category: text({ enum: securityCategories }).notNull(),
    severity: text({ enum: severities }).notNull(),
    outcome: text({ enum: outcomes }).notNull(),
    details: jsonb().$type<Record<string, string>>().notNull(),
    ipAddress: text(),
    userAgent: text(),
    path: text(),
    createdAt: createdAt(),
  },
  (table) => [
    check("security_events_category_check", isOneOf(table.category, securityCategories)),
    check("security_events_severity_check", isOneOf(table.severity, severities)),
    check("security_events_outcome_check", isOneOf(table.outcome, outcomes)),
    index("security_events_user_idx").on(table.userId, table.createdAt, table.id),
    index("security_events_created_at_idx").on(table.createdAt, table.id),
    index("security_events_type_idx").on(table.type, table.createdAt, table.id),
    index("security_events_severity_idx").on(table.severity, table.createdAt, table.id),
    index("security_events_address_idx").on(table.ipAddress, table.createdAt, table.id),
    // A role change is logged in its own transaction.
    workspacePolicy(table.workspaceId, "insert"),
  ],
);

export const rateLimits = pgTable("rate_limits", {
  /** A hash, so that the table holds no address. */
  key: text().primaryKey(),
  count: integer().notNull(),
  expiresAt: instant().notNull(),
}).enableRLS();

export type SecurityEventRow = typeof securityEvents.$inferSelect;
export type NewSecurityEventRow = typeof securityEvents.$inferInsert;
export type RateLimitRow = typeof rateLimits.$inferSelect;
export type NewRateLimitRow = typeof rateLimits.$inferInsert;
