import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { migrate } from "@slipway/db/migrate";
import { onTestFinished } from "vitest";
import { installQueue } from "@/lib/jobs/queue";
import { createScratchDatabase } from "@/scripts/support/scratch-database";

/** An empty database, dropped after the test. */
export async function emptyDatabase(serverUrl = process.env.TEST_DATABASE_URL) {
  const scratch = await createScratchDatabase(serverUrl);
  onTestFinished(scratch.drop);
  return scratch;
}

/** A folder that holds these files, deleted after the test. */
export function folderWith(files = {}) {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), "slipway-"));
  onTestFinished(() => fs.rmSync(folder, { recursive: true, force: true }));
  for (const [name, text] of Object.entries(files)) {
    fs.mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
    fs.writeFileSync(path.join(folder, name), text);
  }
  return folder;
}

/** A migrated database with no rows, for tests that count across the whole site. */
export async function emptySite() {
  const scratch = await emptyDatabase();
  await migrate(scratch.db, "drizzle");
  await installQueue(scratch.db, { url: scratch.url });
  return scratch.db;
}
