import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";

export interface Programs {
  /** The folder with `initdb`, `pg_ctl` and `postgres`. */
  bin: string;
  major: number;
}

// Debian keeps the server off the PATH.
const debianFolder = "/usr/lib/postgresql";
// Before 17, a cluster takes C.UTF-8 from the system, and only Linux is sure to have it.
const oldest = process.platform === "linux" ? 15 : 17;
const newest = 18;

/** The servers on this machine that the app can use, newest first. */
export function installedPrograms(): Programs[] {
  const versions = fs.existsSync(debianFolder) ? fs.readdirSync(debianFolder) : [];
  const folders = [
    ...(process.env.PATH ?? "").split(path.delimiter),
    ...versions.map((version) => path.join(debianFolder, version, "bin")),
  ]
    .map((folder) => path.join(folder, "postgres"))
    .filter((server) => fs.existsSync(server))
    .map((server) => path.dirname(fs.realpathSync(server)));

  return [...new Set(folders)]
    .flatMap((bin) => usable(bin) ?? [])
    .sort((one, other) => other.major - one.major);
}

function usable(bin: string): Programs | undefined {
  const { status, stdout } = spawnSync(path.join(bin, "pg_config"), ["--version", "--sharedir"], {
    encoding: "utf8",
  });
  if (status !== 0) return undefined;

  const [version = "", share = ""] = stdout.split("\n");
  const major = Number(/\d+/.exec(version)?.[0]);
  // Some systems package the extensions apart.
  const needed = [
    path.join(bin, "initdb"),
    path.join(bin, "pg_ctl"),
    path.join(share, "extension", "pg_trgm.control"),
  ];
  const isWhole = needed.every((file) => fs.existsSync(file));
  return isWhole && major >= oldest && major <= newest ? { bin, major } : undefined;
}
