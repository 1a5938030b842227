import { createHash } from "node:crypto";
import { readdir, readFile } from "node:fs/promises";
import path from "node:path";

export class MigrationError extends Error {
  override name = "MigrationError";
}

export interface Migration {
  name: string;
  hash: string;
  statements: string[];
}

/** Reads a drizzle-kit folder, in the order of its journal. */
export async function readMigrations(folder: string): Promise<Migration[]> {
  const listed = await readJournal(folder);
  const present = (await readdir(folder))
    .filter((file) => file.endsWith(".sql"))
    .map((file) => path.basename(file, ".sql"));

  const unlisted = present.find((name) => !listed.includes(name));
  if (unlisted) {
    throw new MigrationError(
      `Migration ${unlisted} is not in meta/_journal.json, so it would never run. Restore its entry, or delete the file and generate it again.`,
    );
  }
  const missing = listed.find((name) => !present.includes(name));
  if (missing) {
    throw new MigrationError(`Migration ${missing} is in meta/_journal.json, but has no file.`);
  }

  return Promise.all(listed.map((name) => readMigration(folder, name)));
}

async function readJournal(folder: string): Promise<string[]> {
  const file = path.join(folder, "meta", "_journal.json");
  try {
    const journal: { entries: { tag: string }[] } = JSON.parse(await readFile(file, "utf8"));
    return journal.entries.map((entry) => entry.tag);
  } catch (cause) {
    throw new MigrationError(`${file} is missing or is not a valid journal.`, { cause });
  }
}

async function readMigration(folder: string, name: string): Promise<Migration> {
  const saved = await readFile(path.join(folder, `${name}.sql`), "utf8");
  // A checkout on Windows may change line ends and add a byte-order mark. That is not an edit.
  const text = saved.replace(/^\uFEFF/, "").replaceAll("\r\n", "\n");
  return {
    name,
    hash: createHash("sha256").update(text).digest("hex"),
    statements: text.split("--> statement-breakpoint").filter((statement) => statement.trim()),
  };
}
