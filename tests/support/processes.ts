import { spawn } from "node:child_process";
import { once } from "node:events";
import { expect, vi } from "vitest";
import { isListening } from "@/dev/ports";
import { withNothingSet } from "@/scripts/test/environment";

/** The limit only ends a test that hangs. */
export const until = (check) => vi.waitFor(check, { timeout: 120_000, interval: 100 });

export function launch(command, args, options = {}) {
  const child = spawn(command, args, { ...options, stdio: ["ignore", "pipe", "pipe"] });
  const run = { output: "", ended: false, code: undefined };
  for (const stream of [child.stdout, child.stderr]) {
    stream.on("data", (data) => {
      run.output += data;
    });
  }
  const closed = once(child, "close").then(([code]) => Object.assign(run, { code, ended: true }));
  return Object.assign(run, {
    closed,
    stop(signal = "SIGKILL") {
      child.kill(signal);
      return closed;
    },
  });
}

export async function untilListening(run, port) {
  await until(async () => expect(run.ended || (await isListening(port))).toBe(true));
  expect(run.ended, run.output).toBe(false);
}

/** One of the npm scripts, with these variables and no others. */
export const launchCommand = (name, env, args = []) =>
  launch(process.execPath, ["scripts/run.mjs", name, ...args], {
    env: { PATH: process.env.PATH, HOME: process.env.HOME, ...withNothingSet(), ...env },
  });
