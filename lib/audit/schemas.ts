import type { AuditEntryRow, Changes } from "@slipway/db/schema";
import { z } from "zod";
import { pageFields } from "@/lib/core/pagination";

export type AuditAction =
  | "workspace.created"
  | "workspace.updated"
  | "workspace.transferred"
  | "workspace.deleted"
  | "member.joined"
  | "member.role_changed"
  | "member.removed"
  | "member.left"
  | "invitation.created"
  | "invitation.resent"
  | "invitation.revoked"
  | "item.created"
  | "item.updated"
  | "item.deleted"
  | "item.restored";

export interface AuditEntry {
  id: string;
  action: string;
  /** The name is the one that the record had at the time, as is the actor's. */
  entity: { id: string; name: string };
  changes: Changes;
  actor: { type: AuditEntryRow["actorType"]; id: string | null; name: string | null };
  notes: string | null;
  createdAt: Date;
}

export const auditPageSchema = z.object(pageFields(z.int().min(1)));
