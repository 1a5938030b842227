import type { Transaction } from "@slipway/db";
import type { AuditEntryRow } from "@slipway/db/schema";
import type { Context, WorkspaceContext } from "@/lib/core/context";
import { authorize, Denial } from "@/lib/core/permissions";
import { counted } from "@/lib/core/words";
import { chainStart, forgottenUsers, isIntact } from "../chain";
import * as chains from "./repository";

export type Verdict =
  | { intact: true; length: number; hash: string }
  | {
      intact: false;
      fault: "changed" | "removed" | "inserted";
      position: number;
      entryId?: string;
    };

export async function verifyWorkspaceChain(ctx: WorkspaceContext): Promise<Verdict> {
  authorize(ctx, "audit.read");
  return verifyChain(ctx, ctx.workspace.id);
}

/** For the command line. `onHash` is told the hash of each sound entry. */
export async function* verifyAllChains(
  ctx: Context,
  { only, onHash }: { only?: string; onHash?: (hash: string) => void } = {},
): AsyncGenerator<{ name: string; verdict: Verdict }> {
  if (ctx.actor.type !== "system") throw new Denial(ctx, "audit.verify_all");
  for (const { id, slug } of await chains.listChains(ctx.db)) {
    if (only && only !== slug && only !== id) continue;
    yield { name: slug ?? id, verdict: await verifyChain(ctx, id, onHash) };
  }
}

export function describeVerdict(verdict: Verdict): string {
  if (!verdict.intact) {
    return `Entry ${verdict.position}${verdict.entryId ? ` (${verdict.entryId})` : ""} was ${verdict.fault}.`;
  }
  return `Intact: ${counted(verdict.length, "entry", "entries")}, ending in ${verdict.hash}.`;
}

// One snapshot, or a write during the walk would look like an insertion. As the owner, because it
// must see whether an erased user is really gone.
function verifyChain(
  { db }: Context,
  workspaceId: string,
  onHash?: (hash: string) => void,
): Promise<Verdict> {
  return db.transaction((tx) => walk(tx, workspaceId, onHash), {
    isolationLevel: "repeatable read",
    accessMode: "read only",
  });
}

async function walk(
  tx: Transaction,
  workspaceId: string,
  onHash?: (hash: string) => void,
): Promise<Verdict> {
  const end = await chains.findEnd(tx, workspaceId);
  const isShort = (await chains.lastPosition(tx, workspaceId)) < (end?.length ?? 0);
  let [length, hash] = [0, chainStart];

  for await (const { entry, next, sound } of entriesOf(tx, workspaceId)) {
    const position = length + 1;
    const fault = (kind: "changed" | "inserted"): Verdict => ({
      intact: false,
      fault: kind,
      position,
      entryId: entry.id,
    });

    // The chain goes on, or ends, as if this entry were not there.
    if (next?.previousHash === hash || (end?.hash ?? chainStart) === hash) return fault("inserted");
    if (!sound) return fault("changed");
    if (entry.previousHash !== hash) return { intact: false, fault: "removed", position };
    if (entry.position !== position) return fault("changed");

    // It may have been given a hash to match, but what comes after it remembers the old one. If the
    // chain is short, that is rather the hash of an entry that is gone.
    const follower = next?.position === position + 1 && isIntact(next) ? next : undefined;
    const remembered = end?.length === position && !next ? end.hash : follower?.previousHash;
    if (remembered && remembered !== entry.hash && !isShort) return fault("changed");

    [length, hash] = [position, entry.hash];
    onHash?.(hash);
  }

  // Every workspace has at least the entry of its creation.
  return end?.hash === hash && end.length === length
    ? { intact: true, length, hash }
    : { intact: false, fault: "removed", position: length + 1 };
}

interface Step {
  entry: AuditEntryRow;
  next?: AuditEntryRow;
  sound: boolean;
}

async function* entriesOf(tx: Transaction, workspaceId: string): AsyncGenerator<Step> {
  let held: Step | undefined;
  for (;;) {
    const batch = await chains.listAfter(tx, workspaceId, held?.entry);
    if (batch.length === 0) break;
    const stillHere = await chains.existingUsers(tx, [...new Set(batch.flatMap(forgottenUsers))]);
    for (const entry of batch) {
      if (held) yield { ...held, next: entry };
      held = {
        entry,
        sound: isIntact(entry) && !forgottenUsers(entry).some((id) => stillHere.has(id)),
      };
    }
  }
  if (held) yield held;
}
