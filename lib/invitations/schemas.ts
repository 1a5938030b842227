import { type InvitationRow, workspaceRoles } from "@slipway/db/schema";
import { z } from "zod";
import { email } from "@/lib/core/fields";
import { absoluteUrl } from "@/lib/core/origins";
import { derivedToken } from "@/lib/core/tokens";

export const validDays = 7;

export interface Invitation extends Pick<InvitationRow, "id" | "email" | "role" | "expiresAt"> {
  expired: boolean;
  url: string;
}

/** Derived, so that the link can be copied again though only its hash is stored. */
export function tokenOf(invitationId: string): string {
  return derivedToken(`invitation ${invitationId}`);
}

export function urlOf(invitationId: string): string {
  return absoluteUrl(`/invitation?token=${tokenOf(invitationId)}`);
}

export const inviteSchema = z.object({ email, role: z.enum(workspaceRoles) });
