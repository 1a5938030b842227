import { pendingMigrations } from "@slipway/db/migrate";
import * as schema from "@slipway/db/schema";
import { CommandError, progress } from "../support/command";
import { migrationsFolder, openDatabase } from "../support/database";
import { findDrift } from "../support/schema-drift";
import { openScratchDatabase, openTestServer } from "../support/scratch-database";
import { loadSettings } from "../support/settings";

export default async function check(): Promise<void> {
  const settings = loadSettings();

  const scratch = await openScratchDatabase(await openTestServer());
  const drift = await findDrift(scratch.db, migrationsFolder, schema);
  if (drift.length > 0) {
    const heading = "The schema and the migrations differ. Run npm run db:generate.";
    throw new CommandError([heading, ...drift].join("\n  "));
  }
  progress("The schema and the migrations agree");

  // This only reads, and fails if a migration that the database has applied was edited since.
  const pending = await pendingMigrations((await openDatabase(settings)).db, migrationsFolder);
  progress(
    pending.length > 0 ? `Not applied yet: ${pending.join(", ")}` : "All of them are applied",
  );
}
