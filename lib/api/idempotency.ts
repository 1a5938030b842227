import type { Transaction } from "@slipway/db";
import { z } from "zod";
import { canonicalJson } from "@/lib/core/canonical-json";
import type { WorkspaceContext } from "@/lib/core/context";
import { line } from "@/lib/core/fields";
import { invalidInput, parse } from "@/lib/core/input";
import { hashToken } from "@/lib/core/tokens";
import { claim } from "./repository";

export const idempotencySchema = z.object({ "Idempotency-Key": line(255).min(1) });

/**
 * Ties a key to the record that this transaction is about to create, so the two commit together.
 * If the caller has used the key before, answers with the id of the record made then.
 */
export async function claimIdempotencyKey(
  tx: Transaction,
  { workspace, actor }: WorkspaceContext,
  given: string | null | undefined,
  request: unknown,
  recordId: string,
): Promise<string | undefined> {
  if (given === null || given === undefined) return undefined;
  const key = parse(idempotencySchema, { "Idempotency-Key": given })["Idempotency-Key"];

  const requestHash = hashToken(canonicalJson(request));
  const first = await claim(tx, {
    workspaceId: workspace.id,
    keyHash: hashToken(`${actor.type === "system" ? "" : actor.id} ${key}`),
    requestHash,
    recordId,
    expiresAt: new Date(Date.now() + 86_400_000),
  });
  if (first.requestHash !== requestHash)
    throw invalidInput({ "Idempotency-Key": "This key was used with another body." });
  return first.recordId === recordId ? undefined : first.recordId;
}
