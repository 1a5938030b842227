import type { Handle } from "@slipway/db";
import { type NewTestimonialRow, type TestimonialRow, testimonials } from "@slipway/db/schema";
import { desc, eq } from "drizzle-orm";
import { only } from "@/lib/core/rows";

export type Testimonial = Pick<TestimonialRow, "id" | "name" | "byline" | "quote" | "rating">;

export function listApproved(db: Handle): Promise<Testimonial[]> {
  return db.query.testimonials.findMany({
    columns: { id: true, name: true, byline: true, quote: true, rating: true },
    where: eq(testimonials.status, "approved"),
    orderBy: desc(testimonials.createdAt),
    limit: 120,
  });
}

export function findBy(db: Handle, userId: string): Promise<TestimonialRow | undefined> {
  return db.query.testimonials.findFirst({ where: eq(testimonials.userId, userId) });
}

export async function save(db: Handle, values: NewTestimonialRow): Promise<TestimonialRow> {
  return only(
    await db
      .insert(testimonials)
      .values(values)
      .onConflictDoUpdate({ target: testimonials.userId, set: values })
      .returning(),
  );
}

export async function removeBy(db: Handle, userId: string): Promise<TestimonialRow | undefined> {
  const [removed] = await db
    .delete(testimonials)
    .where(eq(testimonials.userId, userId))
    .returning();
  return removed;
}
