// Tables as a user of the kit might write them, awkward ones included.
import { users, workspaces } from "@slipway/db/schema";
import { sql } from "drizzle-orm";
import * as pg from "drizzle-orm/pg-core";

export const mood = pg.pgEnum("mood", ["calm", "loud"]);

export const shelves = pg.pgTable(
  "shelves",
  {
    id: pg.serial().primaryKey(),
    name: pg.varchar({ length: 20 }).notNull(),
    secret: pg.text().notNull().default("hidden"),
    parentId: pg.integer().references(() => shelves.id),
    rank: pg.smallint(),
    seenAt: pg.timestamp(),
  },
  (table) => [
    pg.uniqueIndex("shelves_lower_name").on(sql`lower(${table.name})`),
    pg.check("shelves_rank_check", sql`${table.rank} >= 0`),
  ],
);

export const bookCopies = pg.pgTable("book_copies", {
  id: pg.uuid().primaryKey().defaultRandom(),
  workspaceId: pg.uuid().references(() => workspaces.id),
  title: pg.text().notNull(),
  summary: pg.text(),
  price: pg.integer(),
  currency: pg.text().notNull().default("usd"),
  weight: pg.numeric({ precision: 5, scale: 2 }),
  serial: pg.bigint({ mode: "bigint" }),
  signed: pg.boolean(),
  mood: mood(),
  boughtOn: pg.date({ mode: "date" }),
  dueAt: pg.timestamp({ withTimezone: true }),
  coverUrl: pg.text(),
  pages: pg.integer().array(),
  labels: pg.text().array().notNull().default(["new"]),
  extra: pg.jsonb(),
  shelfId: pg.integer().references(() => shelves.id),
  readerId: pg.uuid().references(() => users.id),
  version: pg.integer().notNull().default(1),
});

export const stage = pg.pgEnum("dealStage", ["open", "won"]);

export const coupons = pg.pgTable("coupons", {
  id: pg.text().primaryKey(),
  name: pg.text("displayName").unique(),
  version: pg.integer(),
  amount: pg.integer(),
  currency: pg.text(),
  rate: pg.numeric(),
  stage: stage(),
  stages: stage().array(),
  opens: pg.time(),
  usedAt: pg.timestamp({ mode: "string" }),
  madeAt: pg.timestamp().defaultNow(),
});
