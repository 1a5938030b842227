import { grantTenantAccess } from "@slipway/db/migrate";
import { openDatabase, requireLocal } from "../support/database";
import { loadSettings } from "../support/settings";
import { runTool } from "../support/tools";

export default async function push(args: string[]): Promise<number> {
  const settings = loadSettings();
  requireLocal(settings, "db:push");
  const { db, url } = await openDatabase(settings);

  const code = await runTool("drizzle-kit", ["push", ...args], { env: { DATABASE_URL: url } });
  await grantTenantAccess(db);
  return code;
}
