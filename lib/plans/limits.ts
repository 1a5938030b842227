// Each limit that is on a count of rows. Call one before adding, in the transaction that adds.
import type { Transaction } from "@slipway/db";
import type { Workspace } from "@/lib/core/context";
import * as invitations from "@/lib/invitations/repository";
import * as items from "@/lib/items/repository";
import * as members from "@/lib/members/repository";
import { requireRoom } from "./service";

export function requireRoomForItems(
  tx: Transaction,
  { workspace }: { workspace: Workspace },
  adding: number,
): Promise<void> {
  return requireRoom(tx, workspace, "items", adding, () => items.countLive(tx, workspace.id));
}

/** An open invitation holds a place. */
export function requireRoomForInvitation(
  tx: Transaction,
  { workspace }: { workspace: Workspace },
): Promise<void> {
  return requireRoom(tx, workspace, "members", 1, () => invitations.countSeats(tx, workspace.id));
}

/** For accepting one: the plan may have shrunk since it took its place. */
export function requireRoomForMember(tx: Transaction, workspace: Workspace): Promise<void> {
  return requireRoom(tx, workspace, "members", 1, () => members.count(tx, workspace.id));
}
