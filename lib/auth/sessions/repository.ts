import type { Handle } from "@slipway/db";
import { type SessionRow, sessions } from "@slipway/db/schema";
import { and, desc, eq, gt, ne } from "drizzle-orm";

export type SessionSummary = Pick<
  SessionRow,
  "id" | "ipAddress" | "userAgent" | "createdAt" | "updatedAt"
>;

export function list(db: Handle, userId: string): Promise<SessionSummary[]> {
  return db.query.sessions.findMany({
    columns: { id: true, ipAddress: true, userAgent: true, createdAt: true, updatedAt: true },
    where: and(eq(sessions.userId, userId), gt(sessions.expiresAt, new Date())),
    orderBy: desc(sessions.updatedAt),
    limit: 100,
  });
}

/** Answers with how many it removed. */
export async function remove(
  db: Handle,
  userId: string,
  which: { id: string } | { allBut: string },
): Promise<number> {
  const chosen = "id" in which ? eq(sessions.id, which.id) : ne(sessions.id, which.allBut);
  return (
    await db
      .delete(sessions)
      .where(and(eq(sessions.userId, userId), chosen))
      .returning({ id: sessions.id })
  ).length;
}

type Impersonating = Pick<SessionRow, "impersonatedId" | "impersonationEndsAt">;

export async function lockImpersonation(
  db: Handle,
  id: string,
): Promise<Impersonating | undefined> {
  const { impersonatedId, impersonationEndsAt } = sessions;
  const [row] = await db
    .select({ impersonatedId, impersonationEndsAt })
    .from(sessions)
    .where(eq(sessions.id, id))
    .for("no key update");
  return row;
}

export async function setImpersonation(
  db: Handle,
  id: string,
  values: Impersonating,
): Promise<void> {
  await db.update(sessions).set(values).where(eq(sessions.id, id));
}

/** Ends the time of everyone who is acting as this user. */
export async function cutImpersonationsShort(db: Handle, userId: string): Promise<void> {
  await db
    .update(sessions)
    .set({ impersonationEndsAt: new Date(0) })
    .where(eq(sessions.impersonatedId, userId));
}
