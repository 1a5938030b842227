import type { Handle } from "@slipway/db";
import { MigrationError, pendingMigrations } from "@slipway/db/migrate";
import { sql } from "drizzle-orm";
import { only } from "@/lib/core/rows";
import { describeFailure } from "@/lib/jobs/redact";
import { type Finding, fail, ok, warn } from "../support/checks";
import { migrationsFolder } from "../support/database";

const migrate = "Run npm run db:migrate";

export async function checkConnection(db: Handle): Promise<Finding[]> {
  try {
    const { version, encoding, user } = only(
      await db.execute<{ version: number; encoding: string; user: string }>(sql`
        select current_setting('server_version_num')::int / 10000 as version,
          current_setting('server_encoding') as encoding, session_user as user`),
    );
    if (version < 15) return [fail(`PostgreSQL ${version} is too old`, "Use 15 or later")];
    if (encoding !== "UTF8")
      return [fail(`Its encoding is ${encoding}`, "Create the database with ENCODING 'UTF8'")];
    return [ok(`PostgreSQL ${version}, as ${user}`)];
  } catch (error) {
    const cure = "Start it, or correct DATABASE_URL. For the embedded one, start npm run dev";
    return [fail(`Cannot connect: ${describeFailure(error)}`, cure)];
  }
}

export async function checkMigrations(db: Handle, folder = migrationsFolder): Promise<Finding[]> {
  try {
    const pending = await pendingMigrations(db, folder);
    return [
      pending.length > 0 ? fail(`Pending: ${pending.join(", ")}`, migrate) : ok("All applied"),
    ];
  } catch (error) {
    if (!(error instanceof MigrationError)) throw error;
    return [fail(error.message, "See “When a migration goes wrong” in docs/database.md")];
  }
}

export async function checkJobs(db: Handle): Promise<Finding[]> {
  const installed = await db.execute(
    sql`select where to_regclass('graphile_worker.jobs') is not null`,
  );
  if (installed.length === 0) return [fail("The queue is not installed", migrate)];

  const { late, failing } = only(
    await db.execute<{ late: number; failing: number }>(sql`
      select count(*) filter (where run_at < now() - interval '2 hours' and attempts < max_attempts)::int as late,
        count(last_error)::int as failing
      from graphile_worker.jobs`),
  );
  if (late > 0) {
    const cure = "Run npm run worker, or set CRON_SECRET and have a scheduler call /api/cron";
    return [warn(`Due for over two hours: ${late}`, cure)];
  }
  if (failing > 0) return [warn(`Failed at least once: ${failing}`, "See why at /admin/jobs")];
  return [ok("None is late or failing")];
}
