import type { Handle } from "@slipway/db";
import type { WaitlistEntryRow } from "@slipway/db/schema";
import { id as uuid } from "@/lib/core/fields";
import { absoluteUrl } from "@/lib/core/origins";
import { withReturn } from "@/lib/core/return-address";
import { derivedToken, isSameSecret } from "@/lib/core/tokens";
import * as waitlist from "./repository";

export const validDays = 14;

/** The token rides in the return address, which every way of signing up carries along. */
export function invitationUrl(id: string): string {
  return absoluteUrl(withReturn("/sign-up", `/dashboard?token=${tokenOf(id)}`));
}

export function findOpen(db: Handle, id: string): Promise<WaitlistEntryRow | undefined> {
  return waitlist.findInvited(db, id, new Date(Date.now() - validDays * 86_400_000));
}

export async function findByToken(
  db: Handle,
  token: string,
): Promise<WaitlistEntryRow | undefined> {
  const id = uuid.safeParse(token.split(".")[0]).data;
  return id && isSameSecret(token, tokenOf(id)) ? findOpen(db, id) : undefined;
}

function tokenOf(id: string): string {
  return `${id}.${derivedToken(`waitlist ${id}`)}`;
}
