import type { Handle } from "@slipway/db";
import {
  type AnnouncementRow,
  announcements,
  type ChangelogEntryRow,
  changelogEntries,
  type FaqEntryRow,
  faqEntries,
} from "@slipway/db/schema";
import { and, desc, eq, lte, sql } from "drizzle-orm";
import { secondsUntilNext } from "@/lib/core/schedule";

export function listFaq(db: Handle): Promise<FaqEntryRow[]> {
  return db
    .select()
    .from(faqEntries)
    .where(eq(faqEntries.published, true))
    .orderBy(faqEntries.position, faqEntries.createdAt)
    .limit(300);
}

export function listChanges(db: Handle): Promise<ChangelogEntryRow[]> {
  const { publishedAt, id } = changelogEntries;
  return db
    .select()
    .from(changelogEntries)
    .where(lte(publishedAt, sql`now()`))
    .orderBy(desc(publishedAt), desc(id))
    .limit(200);
}

export function secondsUntilNextChange(db: Handle): Promise<number | null> {
  return secondsUntilNext(db, [changelogEntries.publishedAt]);
}

/** Of each kind, the one that started last. */
export function listAnnouncements(db: Handle): Promise<AnnouncementRow[]> {
  const { kind, active, startsAt, endsAt, createdAt } = announcements;
  return db
    .selectDistinctOn([kind])
    .from(announcements)
    .where(and(eq(active, true), sql`tstzrange(${startsAt}, ${endsAt}) @> now()`))
    .orderBy(kind, desc(sql`coalesce(${startsAt}, ${createdAt})`));
}

export function secondsUntilNextAnnouncement(db: Handle): Promise<number | null> {
  return secondsUntilNext(
    db,
    [announcements.startsAt, announcements.endsAt],
    eq(announcements.active, true),
  );
}
