import type { Handle } from "@slipway/db";
import { type FeedbackRow, feedback, type NewFeedbackRow } from "@slipway/db/schema";
import { eq } from "drizzle-orm";
import { only } from "@/lib/core/rows";

export async function insert(db: Handle, values: NewFeedbackRow): Promise<{ id: string }> {
  return only(await db.insert(feedback).values(values).returning({ id: feedback.id }));
}

export function listBy(db: Handle, userId: string): Promise<Omit<FeedbackRow, "adminNote">[]> {
  return db.query.feedback.findMany({
    columns: { adminNote: false },
    where: eq(feedback.userId, userId),
    orderBy: [feedback.createdAt, feedback.id],
  });
}
