import { sql } from "drizzle-orm";
import {
  bigint,
  check,
  date,
  index,
  integer,
  jsonb,
  pgTable,
  primaryKey,
  text,
  unique,
  uuid,
} from "drizzle-orm/pg-core";
import { workspacePolicy } from "../tenancy";
import { id, instant, isOneOf } from "./columns";

export const actorTypes = ["user", "api_key", "system"] as const;

/** Stands in for a workspace's id in the chain of the changes that belong to no workspace. */
export const siteChainId = "00000000-0000-0000-0000-000000000000";

export type FieldValue = string | number | boolean | null | string[];
export type Changes = Record<string, { old: FieldValue; new: FieldValue }>;

/** The parts of an entry that can name a person, and so must be erasable. */
export type SealedPart = "actor" | "impersonator" | "entity";

/**
 * It has no foreign keys, because an entry outlives its entity, its actor and its workspace.
 * Triggers refuse every change to it but an erasure: see drizzle/0001_functions.sql.
 */
export const auditEntries = pgTable(
  "audit_entries",
  {
    id: id(),
    workspaceId: uuid().notNull(),
    /** Counts from 1 in each workspace. */
    position: bigint({ mode: "number" }).notNull(),
    action: text().notNull(),
    entityId: uuid().notNull(),
    entityName: text(),
    previousStatus: text(),
    newStatus: text(),
    changes: jsonb().$type<Changes>().notNull(),
    notes: text(),
    metadata: jsonb().$type<Record<string, FieldValue>>().notNull(),
    actorType: text({ enum: actorTypes }).notNull(),
    actorId: uuid(),
    actorName: text(),
    actorIp: text(),
    impersonatorId: uuid(),
    impersonatorName: text(),
    createdAt: instant().notNull(),
    // The chain covers a salted hash of each sealed part. Erasing the part and its salt leaves the
    // chain whole, and leaves no way to test a guess at what was there.
    seals: jsonb().$type<Partial<Record<SealedPart, string>>>().notNull(),
    salts: jsonb().$type<Partial<Record<SealedPart, string>>>().notNull(),
    previousHash: text().notNull(),
    hash: text().notNull(),
  },
  (table) => [
    unique("audit_entries_workspace_id_position_key").on(table.workspaceId, table.position),
    check("audit_entries_actor_type_check", isOneOf(table.actorType, actorTypes)),
    index("audit_entries_entity_idx").on(table.entityId, table.position),
    index("audit_entries_actor_idx").on(table.actorId, table.position),
    index("audit_entries_program_idx")
      .on(table.workspaceId, table.actorType, table.position)
      .where(sql`${table.actorType} <> 'user'`),
    index("audit_entries_action_idx").on(table.workspaceId, table.action, table.position),
    index("audit_entries_time_idx").on(table.workspaceId, table.createdAt),
    index("audit_entries_site_time_idx").on(table.createdAt, table.id),
    index("audit_entries_site_action_idx").on(table.action, table.createdAt, table.id),
    index("audit_entries_impersonator_idx")
      .on(table.impersonatorId)
      .where(sql`${table.impersonatorId} is not null`),
    index("audit_entries_invitee_idx")
      .on(table.entityName)
      .where(sql`${table.action} like 'invitation.%'`),
    workspacePolicy(table.workspaceId, "select"),
    workspacePolicy(table.workspaceId, "insert"),
  ],
);

/** Where each chain ends. Without it, entries could be cut off the end unnoticed. */
export const auditChains = pgTable(
  "audit_chains",
  {
    workspaceId: uuid().primaryKey(),
    length: bigint({ mode: "number" }).notNull(),
    hash: text().notNull(),
  },
  (table) => [workspacePolicy(table.workspaceId)],
);

/** The days, in UTC, on which each workspace changed something, and how often. A trigger on the entries fills it. */
export const activeDays = pgTable(
  "active_days",
  { day: date().notNull(), workspaceId: uuid().notNull(), changes: integer().notNull().default(0) },
  (table) => [
    primaryKey({ name: "active_days_pkey", columns: [table.day, table.workspaceId] }),
    workspacePolicy(table.workspaceId, "select"),
  ],
);

export type AuditEntryRow = typeof auditEntries.$inferSelect;
export type NewAuditEntryRow = typeof auditEntries.$inferInsert;
export type AuditChainRow = typeof auditChains.$inferSelect;
export type NewAuditChainRow = typeof auditChains.$inferInsert;
export type ActiveDayRow = typeof activeDays.$inferSelect;
export type NewActiveDayRow = typeof activeDays.$inferInsert;
