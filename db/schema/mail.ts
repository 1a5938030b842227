import { pgTable, text } from "drizzle-orm/pg-core";
import { timestamps } from "./columns";

/** The templates that an admin has edited. The defaults are in the code. */
export const emailTemplates = pgTable("email_templates", {
  name: text().primaryKey(),
  subject: text().notNull(),
  html: text().notNull(),
  text: text().notNull(),
  ...timestamps(),
}).enableRLS();

export type EmailTemplateRow = typeof emailTemplates.$inferSelect;
export type NewEmailTemplateRow = typeof emailTemplates.$inferInsert;
