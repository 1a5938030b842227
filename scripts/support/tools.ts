import { type SpawnOptions, spawn } from "node:child_process";
import { onExit } from "./command";

// Started through Node, because the shims in node_modules/.bin need a shell on Windows.
const entryPoints = {
  biome: "node_modules/@biomejs/biome/bin/biome",
  "drizzle-kit": "node_modules/drizzle-kit/bin.cjs",
  next: "node_modules/next/dist/bin/next",
  playwright: "node_modules/@playwright/test/cli.js",
  slipway: "scripts/run.mjs",
  tsc: "node_modules/typescript/bin/tsc",
  vitest: "node_modules/vitest/vitest.mjs",
};

const exitWithParent = new URL("./exit-with-parent.mjs", import.meta.url).href;
const secondsToStop = 5;

/** Runs one of the project's tools to its exit code. If the command ends first, so does the tool. */
export function runTool(
  tool: keyof typeof entryPoints,
  args: string[],
  { env, ...options }: Omit<SpawnOptions, "env"> & { env?: Record<string, string> } = {},
): Promise<number> {
  const child = spawn(process.execPath, ["--import", exitWithParent, entryPoints[tool], ...args], {
    stdio: "inherit",
    env: { NEXT_TELEMETRY_DISABLED: "1", ...process.env, ...env },
    ...options,
  });
  const exited = new Promise<number>((resolve, reject) => {
    child.on("exit", (code) => resolve(code ?? 1)).on("error", reject);
  });

  onExit(async () => {
    child.kill();
    const force = setTimeout(() => child.kill("SIGKILL"), secondsToStop * 1000);
    await exited;
    clearTimeout(force);
  });
  return exited;
}
