import { parseArgs } from "node:util";
import { pendingMigrations } from "@slipway/db/migrate";
import { randomPassword } from "@/lib/core/tokens";
import { seedBase } from "../seed/base";
import { demoPassword, seedDemo } from "../seed/demo";
import { CommandError, progress } from "../support/command";
import { applyMigrations, isEmbedded, migrationsFolder, openDatabase } from "../support/database";
import { loadSettings } from "../support/settings";

export default async function seed(args: string[]): Promise<void> {
  const { values } = parseArgs({ args, options: { demo: { type: "boolean" } } });
  const opened = await openDatabase(loadSettings());
  const { db, url } = opened;
  // Not just any local address: that may be a tunnel to production, and the password is public.
  const embedded = isEmbedded(url);

  if (embedded) {
    await applyMigrations(opened);
  } else if ((await pendingMigrations(db, migrationsFolder)).length > 0) {
    throw new CommandError("This database has migrations pending. Run npm run db:migrate first.");
  }

  await seedBase(db);
  progress("The base data is in place");
  if (!embedded && !values.demo) return;

  const logins = await seedDemo(db, () => (embedded ? demoPassword : randomPassword()));
  if (logins.length === 0) return progress("The demo accounts exist already, so nothing was added");

  progress(
    embedded
      ? "Wrote the demo data"
      : "Wrote the demo data. Keep these passwords: they are not shown again",
  );
  for (const { email, password } of logins) console.log(`  ${email.padEnd(20)}${password}`);
}
