import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { isDeepStrictEqual } from "node:util";

/**
 * @typedef {{ version?: string, optional?: boolean, dependencies?: object, devDependencies?: object }} Package
 * @typedef {{ packages: Record<string, Package> }} Lockfile
 */

/** @returns {void} */
export function installIfStale() {
  if (isInstalled(".")) return;

  console.log("Installing dependencies. The first time takes a minute or two.");
  const args = ["install", "--include=dev", "--no-audit"];
  const npm = process.env.npm_execpath;
  // On Windows, npm is a batch file that only a shell can start.
  const { status } = npm?.endsWith("npm-cli.js")
    ? spawnSync(process.execPath, [npm, ...args], { stdio: "inherit" })
    : spawnSync(`npm ${args.join(" ")}`, { stdio: "inherit", shell: true });
  if (status !== 0) {
    console.error("The install failed. Mend the cause that npm gives above, and run this again.");
    process.exit(1);
  }
}

/**
 * Compares contents and not file times, which a checkout or a copy changes.
 * @param {string} root
 * @returns {boolean}
 */
export function isInstalled(root) {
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
    Object.entries(packages).every(([name, { version, optional }]) => {
      const found = installed.packages[name];
      // An optional package may be meant for another platform.
      return found ? found.version === version : optional;
    })
  );
}
