import { sql } from "drizzle-orm";
import { bigint, check, index, jsonb, pgTable, text, uuid } from "drizzle-orm/pg-core";
import { workspacePolicy } from "../tenancy";
import { createdAt, id, isOneOf } from "./columns";

export const actorTypes = ["user", "system"] as const;

export type FieldValue = string | number | boolean | null | string[];
export type Changes = Record<string, { old: FieldValue; new: FieldValue }>;

/** It has no foreign keys, because an entry outlives its entity, its actor and its workspace. */
export const auditEntries = pgTable(
  "audit_entries",
  {
    id: id(),
    // Orders entries exactly, which times within one millisecond cannot.
    position: bigint({ mode: "number" }).notNull().generatedAlwaysAsIdentity(),
    workspaceId: uuid().notNull(),
    action: text().notNull(),
    entityId: uuid().notNull(),
    entityName: text().notNull(),
    changes: jsonb().$type<Changes>().notNull(),
    notes: text(),
    actorType: text({ enum: actorTypes }).notNull(),
    actorId: uuid(),
    actorName: text(),
    createdAt: createdAt(),
  },
  (table) => [
    check("audit_entries_actor_type_check", isOneOf(table.actorType, actorTypes)),
    index("audit_entries_workspace_idx").on(table.workspaceId, table.position),
    index("audit_entries_entity_idx").on(table.entityId, table.position),
    index("audit_entries_actor_idx").on(table.actorId, table.position),
    index("audit_entries_invitee_idx")
      .on(table.entityName)
      .where(sql`${table.action} like 'invitation.%'`),
    // No policy for update or delete: a workspace transaction can only read and append.
    workspacePolicy(table.workspaceId, "select"),
    workspacePolicy(table.workspaceId, "insert"),
  ],
);

export type AuditEntryRow = typeof auditEntries.$inferSelect;
export type NewAuditEntryRow = typeof auditEntries.$inferInsert;
