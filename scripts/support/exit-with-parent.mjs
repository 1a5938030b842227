// Stops this process once the one that started it is gone, so that `kill -9` leaves nothing behind
// to hold the port. Windows ends a process's children by itself.
import { spawnSync } from "node:child_process";

const parent = process.ppid;
const npm = process.platform === "win32" ? undefined : processAboveShell(parent);

const watch = setInterval(() => {
  if (process.ppid === parent && (npm === undefined || isAlive(npm))) return;
  clearInterval(watch);
  process.kill(process.pid, "SIGTERM");
}, 200).unref();

/**
 * npm starts a script through `sh -c`, and that shell outlives a killed npm.
 * @param {number} pid
 * @returns {number | undefined}
 */
function processAboveShell(pid) {
  const { stdout } = spawnSync("ps", ["-o", "ppid=,args=", "-p", String(pid)], {
    encoding: "utf8",
  });
  const above = /^\s*(\d+) \S*sh -c node scripts\/run\.mjs/.exec(stdout ?? "")?.[1];
  return above ? Number(above) : undefined;
}

/**
 * @param {number} pid
 * @returns {boolean}
 */
function isAlive(pid) {
  try {
    return process.kill(pid, 0);
  } catch {
    return false;
  }
}
