import { randomBytes } from "node:crypto";
import { createDatabase, type Database } from "@slipway/db";
import { migrate } from "@slipway/db/migrate";
import { sql } from "drizzle-orm";
import { startInbox } from "@/dev/inbox";
import { probePort } from "@/dev/ports";
import { envSchema } from "@/lib/core/env";
import { installQueue } from "@/lib/jobs/queue";
import { demoPassword, seedDemo } from "../seed/demo";
import { onExit } from "../support/command";
import { migrationsFolder } from "../support/database";
import { openScratchDatabase, openTestServer } from "../support/scratch-database";
import { randomSecret } from "../support/settings";

let server: Promise<string> | undefined;

/** The environment of one test stage, with a seeded database of its own. */
export async function testEnvironment(
  prepare?: (db: Database) => Promise<void>,
): Promise<Record<string, string> & { DATABASE_URL: string; PORT: string }> {
  server ??= openTestServer().then((url) =>
    process.env.TEST_DATABASE_URL ? url : asOrdinaryOwner(url),
  );
  const { db, url } = await openScratchDatabase(await server);
  await migrate(db, migrationsFolder);
  await installQueue(db, { url });
  await seedDemo(db, () => demoPassword);
  await prepare?.(db);

  const inbox = await startInbox();
  onExit(inbox.close);

  const port = await probePort();
  return {
    ...withNothingSet(),
    NODE_ENV: "test",
    PORT: String(port),
    APP_URL: `http://localhost:${port}`,
    BETTER_AUTH_SECRET: randomSecret(),
    DATABASE_URL: url,
    SMTP_URL: inbox.smtpUrl,
    MAIL_INBOX_URL: inbox.url,
    CRON_SECRET: randomSecret(),
    TEST_DATABASE_URL: await server,
  };
}

/** Blank counts as unset, and keeps a value in .env or in the shell from reaching the tests. */
export function withNothingSet(): Record<string, string> {
  return Object.fromEntries(Object.keys(envSchema.shape).map((name) => [name, ""]));
}

/** Managed hosts give no superuser, so the tests do without one too. */
async function asOrdinaryOwner(superuserUrl: string): Promise<string> {
  const username = `owner_${randomBytes(4).toString("hex")}`;
  const password = randomSecret();
  const db = createDatabase(superuserUrl);
  await db.execute(
    sql.raw(`create role ${username} login createdb createrole password '${password}'`),
  );
  await db.$client.end();
  return Object.assign(new URL(superuserUrl), { username, password }).href;
}
