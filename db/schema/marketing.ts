import { sql } from "drizzle-orm";
import { boolean, check, index, integer, pgTable, text, unique, uuid } from "drizzle-orm/pg-core";
import { substringIndex } from "../search";
import { userId, users } from "./auth";
import { id, instant, isOneOf, timestamps } from "./columns";

export const changeKinds = ["feature", "fix", "improvement", "breaking"] as const;
export const announcementKinds = ["banner", "popup"] as const;
export const testimonialStatuses = ["pending", "approved", "rejected"] as const;
export const waitlistStatuses = ["pending", "invited", "joined"] as const;
export const feedbackKinds = ["bug", "feature", "general"] as const;
export const feedbackStatuses = ["new", "planned", "done", "declined"] as const;

export const faqEntries = pgTable("faq_entries", {
  id: id(),
  question: text().notNull(),
  answer: text().notNull(),
  category: text().notNull().default("General"),
  position: integer().notNull().default(0),
  published: boolean().notNull().default(false),
  ...timestamps(),
}).enableRLS();

export const changelogEntries = pgTable(
  "changelog_entries",
  {
    id: id(),
    title: text().notNull(),
    version: text().notNull(),
    kind: text({ enum: changeKinds }).notNull(),
    body: text().notNull(),
    /** `null` is a draft. */
    publishedAt: instant(),
    ...timestamps(),
  },
  (table) => [
    check("changelog_entries_kind_check", isOneOf(table.kind, changeKinds)),
    index("changelog_entries_published_at_idx").on(table.publishedAt, table.id),
  ],
).enableRLS();

export const announcements = pgTable(
  "announcements",
  {
    id: id(),
    kind: text({ enum: announcementKinds }).notNull().default("banner"),
    title: text().notNull(),
    message: text(),
    linkLabel: text(),
    linkUrl: text(),
    active: boolean().notNull().default(true),
    startsAt: instant(),
    endsAt: instant(),
    ...timestamps(),
  },
  (table) => [
    check("announcements_kind_check", isOneOf(table.kind, announcementKinds)),
    check("announcements_must_end_after_its_start", sql`${table.endsAt} > ${table.startsAt}`),
  ],
).enableRLS();

export const testimonials = pgTable(
  "testimonials",
  {
    id: id(),
    userId: userId(),
    name: text().notNull(),
    /** Such as a job and a company. */
    byline: text(),
    quote: text().notNull(),
    rating: integer().notNull(),
    status: text({ enum: testimonialStatuses }).notNull().default("pending"),
    ...timestamps(),
  },
  (table) => [
    unique("testimonials_user_id_key").on(table.userId),
    check("testimonials_rating_check", sql`${table.rating} between 1 and 5`),
    check("testimonials_status_check", isOneOf(table.status, testimonialStatuses)),
    index("testimonials_created_at_idx").on(table.createdAt, table.id),
  ],
).enableRLS();

export const contactMessages = pgTable(
  "contact_messages",
  {
    id: id(),
    name: text().notNull(),
    email: text().notNull(),
    message: text().notNull(),
    read: boolean().notNull().default(false),
    ...timestamps(),
  },
  (table) => [index("contact_messages_created_at_idx").on(table.createdAt, table.id)],
).enableRLS();

/** One row, which a migration writes. A text that is `null` is the app's default. */
export const waitlistSettings = pgTable(
  "waitlist_settings",
  {
    id: integer().primaryKey().default(1),
    enabled: boolean().notNull().default(false),
    heading: text(),
    description: text(),
    button: text(),
    confirmation: text(),
    ...timestamps(),
  },
  (table) => [check("waitlist_settings_id_check", sql`${table.id} = 1`)],
).enableRLS();

export const waitlistEntries = pgTable(
  "waitlist_entries",
  {
    id: id(),
    email: text().notNull(),
    status: text({ enum: waitlistStatuses }).notNull().default("pending"),
    invitedAt: instant(),
    /** Set on joining, so that the entry is deleted with the account. */
    userId: uuid().references(() => users.id, { onDelete: "cascade" }),
    ...timestamps(),
  },
  (table) => [
    unique("waitlist_entries_email_key").on(table.email),
    check("waitlist_entries_status_check", isOneOf(table.status, waitlistStatuses)),
    index("waitlist_entries_user_id_idx").on(table.userId),
    index("waitlist_entries_created_at_idx").on(table.createdAt, table.id),
    substringIndex("waitlist_entries_search_idx", table.email),
  ],
).enableRLS();

export const feedback = pgTable(
  "feedback",
  {
    id: id(),
    userId: userId(),
    kind: text({ enum: feedbackKinds }).notNull(),
    message: text().notNull(),
    /** The path of the page that it was sent from. */
    page: text().notNull(),
    status: text({ enum: feedbackStatuses }).notNull().default("new"),
    adminNote: text(),
    ...timestamps(),
  },
  (table) => [
    check("feedback_kind_check", isOneOf(table.kind, feedbackKinds)),
    check("feedback_status_check", isOneOf(table.status, feedbackStatuses)),
    index("feedback_user_id_idx").on(table.userId),
    index("feedback_created_at_idx").on(table.createdAt, table.id),
  ],
).enableRLS();

export type FaqEntryRow = typeof faqEntries.$inferSelect;
export type NewFaqEntryRow = typeof faqEntries.$inferInsert;
export type ChangelogEntryRow = typeof changelogEntries.$inferSelect;
export type NewChangelogEntryRow = typeof changelogEntries.$inferInsert;
export type AnnouncementRow = typeof announcements.$inferSelect;
export type NewAnnouncementRow = typeof announcements.$inferInsert;
export type TestimonialRow = typeof testimonials.$inferSelect;
export type NewTestimonialRow = typeof testimonials.$inferInsert;
export type ContactMessageRow = typeof contactMessages.$inferSelect;
export type NewContactMessageRow = typeof contactMessages.$inferInsert;
export type WaitlistSettingsRow = typeof waitlistSettings.$inferSelect;
export type WaitlistEntryRow = typeof waitlistEntries.$inferSelect;
export type NewWaitlistEntryRow = typeof waitlistEntries.$inferInsert;
export type FeedbackRow = typeof feedback.$inferSelect;
export type NewFeedbackRow = typeof feedback.$inferInsert;
