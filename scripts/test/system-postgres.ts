import fs from "node:fs";
import path from "node:path";
import { CommandError } from "../support/command";

const debianFolder = "/usr/lib/postgresql";
const programs = ["initdb", "postgres", "pg_dump", "pg_restore", "pgbouncer", "openssl"];

/** A PATH with all that the fault tests run. Debian keeps PostgreSQL's server off the usual one. */
export function pathWithPostgres(): string {
  const versions = fs.existsSync(debianFolder) ? fs.readdirSync(debianFolder) : [];
  // The oldest that is supported, as the embedded one is the newest.
  const server = versions
    .filter((version) => Number(version) >= 15)
    .sort()
    .map((version) => path.join(debianFolder, version, "bin"))
    .find((folder) => fs.existsSync(path.join(folder, "postgres")));
  const folders = [
    server ?? [],
    (process.env.PATH ?? "").split(path.delimiter),
    "/usr/sbin",
  ].flat();

  const missing = programs.filter(
    (name) => !folders.some((folder) => fs.existsSync(path.join(folder, name))),
  );
  if (missing.length > 0) {
    throw new CommandError(
      `The fault tests need ${missing.join(", ")}. On Debian or Ubuntu: apt-get install postgresql pgbouncer`,
    );
  }
  return folders.join(path.delimiter);
}
