// What is hashed here is a stored format: a change to it would make every existing chain fail.
import { createHash, randomBytes } from "node:crypto";
import type { AuditEntryRow, SealedPart } from "@slipway/db/schema";
import { canonicalJson } from "@/lib/core/canonical-json";
import { namesAPerson } from "./actions";

type Content = Omit<AuditEntryRow, "seals" | "salts" | "hash">;

/** The hash before a chain's first entry. */
export const chainStart = "";

export function seal(content: Content): AuditEntryRow {
  const entry: AuditEntryRow = { ...content, seals: {}, salts: {}, hash: "" };
  for (const [part, values] of sealedParts(content)) {
    entry.salts[part] = randomBytes(16).toString("base64url");
    entry.seals[part] = sha256([entry.salts[part], ...values]);
  }
  return { ...entry, hash: hashOf(entry) };
}

/** Whether an entry still is what was hashed. Its place in the chain is not looked at. */
export function isIntact(entry: AuditEntryRow): boolean {
  const sealsHold = sealedParts(entry).every(([part, values]) => {
    const salt = entry.salts[part];
    return salt
      ? sha256([salt, ...values]) === entry.seals[part]
      : values.every((value) => value === null);
  });
  return sealsHold && hashOf(entry) === entry.hash;
}

/** The users whom this entry no longer names. */
export function forgottenUsers({
  seals,
  salts,
  actorId,
  impersonatorId,
  entityId,
}: AuditEntryRow): string[] {
  const ids = { actor: actorId, impersonator: impersonatorId, entity: entityId };
  return (["actor", "impersonator", "entity"] as const).flatMap((part) =>
    seals[part] && !salts[part] ? (ids[part] ?? []) : [],
  );
}

function sealedParts(entry: Content): [SealedPart, (string | null)[]][] {
  const parts: [SealedPart, (string | null)[]][] = [];
  if (entry.actorType === "user") parts.push(["actor", [entry.actorName, entry.actorIp]]);
  if (entry.impersonatorId) parts.push(["impersonator", [entry.impersonatorName]]);
  if (namesAPerson(entry.action)) parts.push(["entity", [entry.entityName]]);
  return parts;
}

// The position is left out, so that an entry which was only renumbered is not taken for changed.
function hashOf(entry: AuditEntryRow): string {
  return sha256([
    entry.previousHash,
    entry.id,
    entry.workspaceId,
    entry.createdAt,
    entry.action,
    [entry.entityId, namesAPerson(entry.action) ? null : entry.entityName],
    [entry.previousStatus, entry.newStatus],
    entry.changes,
    entry.notes,
    entry.metadata,
    [
      entry.actorType,
      entry.actorId,
      entry.actorType === "user" ? null : [entry.actorName, entry.actorIp],
    ],
    entry.impersonatorId ?? [entry.impersonatorName],
    entry.seals,
  ]);
}

function sha256(value: unknown): string {
  return createHash("sha256").update(canonicalJson(value)).digest("hex");
}
