import type { Transaction } from "@slipway/db";
import { auditEntries, type UserRow, users } from "@slipway/db/schema";
import { and, eq, inArray, like, or, sql } from "drizzle-orm";

/** Erases a person from every entry. The database allows it only once their account is deleted. */
export async function forget(
  tx: Transaction,
  { id, email, emailVerified }: UserRow,
): Promise<void> {
  const { salts, action, actorId, entityId, entityName, impersonatorId, metadata } = auditEntries;
  await tx
    .update(auditEntries)
    .set({ actorName: null, actorIp: null, salts: sql`${salts} - 'actor'` })
    .where(eq(actorId, id));
  await tx
    .update(auditEntries)
    .set({ impersonatorName: null, salts: sql`${salts} - 'impersonator'` })
    .where(eq(impersonatorId, id));

  const joinings = await tx
    .select({ metadata })
    .from(auditEntries)
    .where(and(eq(entityId, id), eq(action, "member.joined")));
  const isTheirInvitation = or(
    // It may have gone to an address that they have changed since.
    inArray(
      entityId,
      joinings.map((entry) => String(entry.metadata.invitationId)),
    ),
    // An address that was never confirmed may be someone else's.
    emailVerified ? eq(entityName, email) : undefined,
  );
  const isNobodysNow = sql`not exists (select from ${users} where ${users.email} = ${entityName})`;
  await tx
    .update(auditEntries)
    .set({ entityName: null, salts: sql`${salts} - 'entity'` })
    .where(
      and(
        sql`${salts} ? 'entity'`,
        or(eq(entityId, id), and(like(action, "invitation.%"), isTheirInvitation, isNobodysNow)),
      ),
    );
}
