import type { Handle } from "@slipway/db";
import { grantTenantAccess } from "@slipway/db/migrate";
import * as schema from "@slipway/db/schema";
import { sql } from "drizzle-orm";
import { CommandError } from "../support/command";
import { openDatabase, requireLocal } from "../support/database";
import { createStatements } from "../support/drizzle-kit";
import { loadSettings } from "../support/settings";
import { runTool } from "../support/tools";

const orderKeyColumns = new URL("../support/order-key-columns.mjs", import.meta.url).href;

export default async function push(args: string[]): Promise<number> {
  const settings = loadSettings();
  requireLocal(settings, "db:push");
  const { db, url } = await openDatabase(settings);

  let errors = "";
  const code = await runTool("drizzle-kit", ["push", ...args], {
    env: { DATABASE_URL: url, NODE_OPTIONS: `--import ${orderKeyColumns}` },
    onError: (text) => {
      errors += text;
    },
  });
  await db.transaction(async (tx) => {
    await rewritePolicies(tx);
    await grantTenantAccess(tx);
  });
  // drizzle-kit prints a failure, such as a question with no terminal to ask in, and exits with 0.
  if (/^\w*error:/im.test(errors)) throw new CommandError("The push failed. The cause is above.");
  return code;
}

/** A push creates each policy without its condition, which would hide every row of a new table. */
async function rewritePolicies(tx: Handle): Promise<void> {
  const statements = await createStatements(schema);
  const policies = await tx.execute<{ name: string }>(sql`
    select format('"%s" ON "%s"', policyname, tablename) as name
    from pg_policies where schemaname = 'public'`);

  for (const { name } of policies) {
    const create = statements.find((statement) => statement.startsWith(`CREATE POLICY ${name}`));
    if (create) await tx.execute(sql.raw(`DROP POLICY ${name}; ${create}`));
  }
}
