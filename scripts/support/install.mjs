import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { isDeepStrictEqual } from "node:util";

/**
 * @typedef {{ version?: string, optional?: boolean, dev?: boolean, dependencies?: object, devDependencies?: object }} Package
 * @typedef {{ packages: Record<string, Package> }} Lockfile
 */

/**
 * @param {boolean} withDev
 * @returns {void}
 */
export function installIfStale(withDev) {
  if (isInstalled(".", withDev)) return;

  console.log("Installing dependencies. The first time takes a minute or two.");
  const { file, args, shell } = npmCommand(["install", "--include=dev", "--no-audit"]);
  const { status } = spawnSync(file, args, { shell, stdio: "inherit" });
  if (status !== 0) {
    console.error("The install failed. Mend the cause that npm gives above, and run this again.");
    process.exit(1);
  }
}

/**
 * @param {string[]} words
 * @returns {{ file: string, args: string[], shell: boolean }}
 */
export function npmCommand(words) {
  const npm = process.env.npm_execpath;
  // On Windows, npm is a batch file that only a shell can start.
  return npm?.endsWith("npm-cli.js")
    ? { file: process.execPath, args: [npm, ...words], shell: false }
    : { file: `npm ${words.join(" ")}`, args: [], shell: true };
}

/**
 * Compares contents and not file times, which a checkout or a copy changes.
 * @param {string} root
 * @param {boolean} withDev Whether the development dependencies must be there too.
 * @returns {boolean}
 */
export function isInstalled(root, withDev = true) {
  // npm writes its record of node_modules last, so an interrupted install has none.
  const files = ["package.json", "package-lock.json", "node_modules/.package-lock.json"].map(
    (file) => `${root}/${file}`,
  );
  if (!files.every(existsSync)) return false;
  const [manifest, locked, installed] = /** @type {[Package, Lockfile, Lockfile]} */ (
    files.map((file) => JSON.parse(readFileSync(file, "utf8")))
  );

  const { "": project, ...packages } = locked.packages;
  return (
    isDeepStrictEqual(manifest.dependencies, project?.dependencies) &&
    isDeepStrictEqual(manifest.devDependencies, project?.devDependencies) &&
    Object.entries(packages).every(([name, { version, optional, dev }]) => {
      const found = installed.packages[name];
      // An optional package may be meant for another platform.
      return found ? found.version === version : optional || (dev && !withDev);
    })
  );
}
