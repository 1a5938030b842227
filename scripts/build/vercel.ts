import { pendingMigrations } from "@slipway/db/migrate";
import { env, isGuestInDatabase } from "@/lib/core/env";
import { requireFitForProduction } from "@/lib/core/production";
import { seedBase } from "../seed/base";
import { progress } from "../support/command";
import { applyMigrations, migrationsFolder, openDatabase } from "../support/database";
import { loadEnvFiles } from "../support/settings";
import { runTool } from "../support/tools";

/** Arguments go to `next build`. The database comes first, as the public pages are built from it. */
export default async function build(args: string[]): Promise<number> {
  loadEnvFiles("production");
  // Better a failed build than a deployment that cannot start.
  requireFitForProduction({ ...env(), NODE_ENV: "production" });
  const opened = await openDatabase(env());

  if (isGuestInDatabase()) {
    progress("This preview leaves its database alone, as that may be production's");
    const pending = await pendingMigrations(opened.db, migrationsFolder);
    if (pending.length > 0) {
      progress(
        `Pages that need ${pending.join(", ")} will fail. Give previews a database of their own, and set PREVIEW_OWNS_DATABASE=true`,
      );
    }
  } else {
    await applyMigrations(opened);
    await seedBase(opened.db);
    progress("The base data is in place");
  }
  return runTool("next", ["build", ...args], { env: { NODE_ENV: "production" } });
}
