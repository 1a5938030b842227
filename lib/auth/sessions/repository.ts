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
