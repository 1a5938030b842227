import fs from "node:fs";
import path from "node:path";
import { CommandError, onExit, progress } from "../support/command";
import {
  applyMigrations,
  hasEmbeddedDatabase,
  migrationsFolder,
  openDatabase,
  whyNotLocal,
} from "../support/database";
import { redrawSchemaDiagram } from "../support/schema-diagram";
import { loadSettings } from "../support/settings";
import { runQuietly } from "../support/tools";
import { type Plan, withLines } from "./plan";

export function describePlan({ files, additions, migration }: Plan): void {
  const created = [
    ...Object.keys(files),
    ...(migration ? [`${migrationsFolder}/<number>_${migration}.sql`] : []),
  ];
  list(created, Object.keys(additions));
  console.log("\nThis was a dry run: nothing was written.");
}

export async function applyPlan({ files, additions, migration, next }: Plan): Promise<void> {
  const settings = loadSettings();
  const [created, changed] = [Object.keys(files), Object.keys(additions)];
  const migrationsBefore = migrationFiles();
  const newMigrations = (): string[] =>
    migrationFiles().filter((file) => !migrationsBefore.includes(file));

  // Undone on the way out, which also covers Ctrl-C.
  const originals = new Map(
    [...changed, `${migrationsFolder}/meta/_journal.json`].map((file) => [
      file,
      fs.readFileSync(file),
    ]),
  );
  const made: string[] = [];
  let isDone = false;
  onExit(() => {
    if (isDone) return;
    for (const [file, content] of originals) fs.writeFileSync(file, content);
    for (const file of [...made, ...newMigrations()])
      fs.rmSync(file, { recursive: true, force: true });
    console.error("Everything is as it was.");
  });

  for (const [file, code] of Object.entries(files)) {
    const folder = fs.mkdirSync(path.dirname(file), { recursive: true });
    if (folder) made.push(folder);
    fs.writeFileSync(file, code, { flag: "wx" });
    made.push(file);
  }
  for (const [file, lines] of Object.entries(additions))
    fs.writeFileSync(file, withLines(file, lines));

  await runQuietly("biome", [
    "lint",
    "--write",
    "--unsafe",
    "--only=correctness/noUnusedImports",
    ...created,
  ]);
  await runQuietly("biome", ["check", "--write", ...created, ...changed]);

  if (migration) {
    const output = await runQuietly("drizzle-kit", ["generate", "--name", migration]);
    // It exits with 0 even when it fails.
    if (newMigrations().length === 0)
      throw new CommandError(`No migration was written:\n${output}`);
    const isThere = settings.DATABASE_URL ? !whyNotLocal(settings) : hasEmbeddedDatabase();
    if (isThere) await applyMigrations(await openDatabase(settings));
    else progress("The migration is not applied yet: npm run dev or npm run db:migrate does that");
    redrawSchemaDiagram();
  }
  isDone = true;

  list([...created, ...newMigrations()], changed);
  console.log(`\n${next.join("\n")}`);
}

function migrationFiles(): string[] {
  return fs
    .readdirSync(migrationsFolder, { recursive: true, encoding: "utf8" })
    .map((file) => path.join(migrationsFolder, file));
}

function list(created: string[], changed: string[]): void {
  for (const file of created) console.log(`  create  ${file}`);
  for (const file of changed) console.log(`  change  ${file}`);
}
