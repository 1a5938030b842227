import { sql } from "drizzle-orm";
import { seedBase } from "../seed/base";
import { demoPassword, seedDemo } from "../seed/demo";
import { progress } from "../support/command";
import { applyMigrations, openDatabase, requireLocal } from "../support/database";
import { loadSettings } from "../support/settings";

export default async function reset(): Promise<void> {
  const settings = loadSettings();
  requireLocal(settings, "db:reset");
  const { db } = await openDatabase(settings);

  // In one transaction, so that a migration that fails leaves the data where it was.
  await db.transaction(async (tx) => {
    await tx.execute(sql`drop schema if exists public, drizzle cascade; create schema public`);
    await applyMigrations(tx);
  });
  await seedBase(db);
  await seedDemo(db, () => demoPassword);
  progress("The database holds fresh demo data");
}
