import fs from "node:fs";
import { CommandError, onExit, progress } from "../support/command";
import { openDatabase } from "../support/database";
import { runPostgresTool } from "../support/postgres-tools";
import { fromCallersFolder, loadSettings } from "../support/settings";

/** `npm run db:backup -- <file> [more arguments for pg_dump]` */
export default async function backup([name, ...more]: string[]): Promise<void> {
  if (!name || name.startsWith("-"))
    throw new CommandError("Name the file to write: npm run db:backup -- backup.dump");
  const file = fromCallersFolder(name);
  if (fs.existsSync(file)) throw new CommandError(`${name} exists already. Choose another name.`);
  const { queue: connection } = await openDatabase(loadSettings());

  // Renamed when whole, so that an interrupted dump is never taken for a backup.
  const partial = `${file}.partial`;
  try {
    fs.writeFileSync(partial, "", { mode: 0o600 });
  } catch (error) {
    throw new CommandError(`Cannot write ${name} (${(error as NodeJS.ErrnoException).code}).`);
  }
  onExit(() => fs.rmSync(partial, { force: true }));
  await runPostgresTool("pg_dump", ["--format=custom", `--file=${partial}`, ...more], connection);
  fs.renameSync(partial, file);
  const { host, pathname } = new URL(connection.url);
  progress(`Wrote ${host}${pathname} to ${name}. Keep BETTER_AUTH_SECRET too, in another place`);
}
