import type { Handle } from "@slipway/db";
import {
  type EmailLinkRow,
  emailLinks,
  type LinkPurpose,
  type NewEmailLinkRow,
} from "@slipway/db/schema";
import { and, eq, gt, inArray } from "drizzle-orm";

export async function insert(db: Handle, values: NewEmailLinkRow): Promise<void> {
  await db.insert(emailLinks).values(values);
}

export function findValid(
  db: Handle,
  tokenHash: string,
  purposes: LinkPurpose[],
): Promise<EmailLinkRow | undefined> {
  return db.query.emailLinks.findFirst({
    where: and(
      eq(emailLinks.tokenHash, tokenHash),
      inArray(emailLinks.purpose, purposes),
      gt(emailLinks.expiresAt, new Date()),
    ),
  });
}

/** Removes a link and the user's others of its kind. False if it was gone already. */
export async function consume(db: Handle, { id, userId, purpose }: EmailLinkRow): Promise<boolean> {
  const removed = await db
    .delete(emailLinks)
    .where(and(eq(emailLinks.userId, userId), eq(emailLinks.purpose, purpose)))
    .returning({ id: emailLinks.id });
  return removed.some((link) => link.id === id);
}
