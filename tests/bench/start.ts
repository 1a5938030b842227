import { spawn } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { createInterface } from "node:readline";
import { probePort } from "@/dev/ports";
import { withNothingSet } from "@/scripts/test/environment";
import { copyProject, linkTree, removeCopy } from "../support/copy";
import { shown } from "./load";

export async function start(lab) {
  const root = fs.mkdtempSync(path.join(os.tmpdir(), "slipway-bench-"));
  try {
    copyProject(root);
    linkTree("node_modules", path.join(root, "node_modules"));
    const [first, second] = [await secondsToFirstPage(root), await secondsToFirstPage(root)];
    return [
      {
        measure: "`npm run dev` to the first page, once installed",
        result: `${shown(first, 0)} s the first time, then ${shown(second, 0)} s`,
      },
      {
        measure: "Build with no cache, apart from the type check",
        result: `${shown(lab.buildSeconds, 0)} s`,
      },
    ];
  } finally {
    removeCopy(root);
  }
}

async function secondsToFirstPage(cwd) {
  const env = { ...process.env, ...withNothingSet(), PORT: String(await probePort()) };
  const began = performance.now();
  const dev = spawn(process.execPath, ["scripts/run.mjs", "dev"], {
    cwd,
    env,
    stdio: ["ignore", "pipe", "inherit"],
  });
  const exited = once(dev, "exit");
  for await (const line of createInterface(dev.stdout)) {
    if (!line.includes("is ready")) continue;
    const seconds = (performance.now() - began) / 1000;
    dev.kill();
    await exited;
    return seconds;
  }
  throw new Error("npm run dev ended before it served a page.");
}
