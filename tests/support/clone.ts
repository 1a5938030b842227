// A copy of the project in a temporary folder, for running its commands as a user would.
import { spawn } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { parseEnv } from "node:util";
import { expect, vi } from "vitest";
import { envSchema } from "@/lib/core/env";
import { copyProject, linkTree, removeCopy } from "./copy";

export const eventually = (check) => vi.waitFor(check, { timeout: 240_000, interval: 100 });

/** `account` is the user who owns the copy and runs its commands, if not the current one. */
export function makeClone(account?) {
  // mkdtemp gives mode 0700, like a private home folder.
  const home = fs.mkdtempSync(path.join(os.tmpdir(), "slipway home "));
  const root = path.join(home, "my project");
  copyProject(root);
  let node = process.execPath;
  if (account) {
    // The original may be under a home folder that the account cannot enter.
    node = path.join(home, "node");
    fs.copyFileSync(process.execPath, node);
    for (const file of ["", ...fs.readdirSync(home, { recursive: true })]) {
      fs.lchownSync(path.join(home, file), account.uid, account.gid);
    }
  }
  linkTree("node_modules", path.join(root, "node_modules"));

  const started = [];

  function start(script, { args = [], env = {} } = {}) {
    const ours = [...Object.keys(envSchema.shape), "TEST_DATABASE_URL"];
    const inherited = Object.entries(process.env).filter(([name]) => !ours.includes(name));
    const command = account
      ? [`scripts/run.mjs`, script.replace(":", "/"), ...args]
      : [process.env.npm_execpath, "run", "--silent", script, "--", ...args];
    const child = spawn(node, command, {
      ...account,
      cwd: root,
      env: {
        ...Object.fromEntries(inherited),
        ...(account && { HOME: home, TMPDIR: home }),
        ...env,
      },
      // A process group of its own, as a terminal would give it.
      detached: true,
      stdio: ["ignore", "pipe", "pipe"],
    });
    const run = { pid: child.pid, output: "", ended: false };
    for (const stream of [child.stdout, child.stderr]) {
      stream.on("data", (data) => {
        run.output += data;
      });
    }
    // "close" waits for every process that holds the output, not only the first.
    run.closed = once(child, "close").then(([code]) => Object.assign(run, { code, ended: true }));
    run.interrupt = () => {
      if (!run.ended) process.kill(-child.pid, "SIGINT");
      return run.closed;
    };
    started.push(run);
    return run;
  }

  return {
    root,
    run: (script, options?) => start(script, options).closed,

    async serve(script, port, env = {}) {
      const run = start(script, { env: { PORT: String(port), ...env } });
      await eventually(() => expect(run.ended || run.output.includes("is ready")).toBe(true));
      expect(run.output).toContain("is ready");
      return Object.assign(run, {
        env: parseEnv(fs.readFileSync(path.join(root, ".data/dev.env"), "utf8")),
      });
    },

    async remove() {
      for (const run of started) await run.interrupt();
      removeCopy(root);
      fs.rmSync(home, { recursive: true });
    },
  };
}
