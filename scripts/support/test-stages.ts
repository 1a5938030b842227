import fs from "node:fs";
import { startApp } from "./app-server";
import { ensureBrowser } from "./browser";
import { testEnvironment } from "./test-environment";
import { runTool } from "./tools";

export interface Tally {
  passed: number;
  failed: number;
}

type Stage = (args: string[]) => Promise<Tally>;

// Apart from the real build, which a running `npm run preview` may be serving.
const build = { NEXT_DIST_DIR: ".next/test", NODE_ENV: "production" };

export const stages: Record<string, Stage> = {
  lint: async () => tally(await runTool("biome", ["check", "--error-on-warnings"])),

  types: async () => tally((await runTool("next", ["typegen"])) || (await runTool("tsc", []))),

  schema: async () =>
    tally(await runTool("slipway", ["db/check"], { env: await testEnvironment() })),

  unit: (args) => vitest("unit", args, {}),

  integration: async (args) => vitest("integration", args, await testEnvironment()),

  async e2e(args) {
    const env = { ...(await testEnvironment()), ...build, CHROME_PATH: await ensureBrowser() };
    if ((await runTool("next", ["build"], { env })) !== 0) return tally(1);

    const app = await startApp("start", env);
    const code = await runTool("playwright", ["test", ...args], { env });
    await app.stop();

    const stats = readReport<{ stats: Record<string, number> }>("e2e")?.stats;
    return tally(code, stats?.expected, stats?.unexpected);
  },

  commands: (args) => vitest("commands", args, {}),
};

async function vitest(
  project: string,
  args: string[],
  env: Record<string, string>,
): Promise<Tally> {
  const reporters = [
    "--reporter=default",
    "--reporter=json",
    `--outputFile=test-results/${project}.json`,
  ];
  const code = await runTool("vitest", ["run", "--project", project, ...reporters, ...args], {
    env,
  });
  const report = readReport<{ numPassedTests: number; numFailedTests: number }>(project);
  return tally(code, report?.numPassedTests, report?.numFailedTests);
}

function readReport<Report>(name: string): Report | undefined {
  const file = `test-results/${name}.json`;
  return fs.existsSync(file) ? JSON.parse(fs.readFileSync(file, "utf8")) : undefined;
}

/** Only tests count as passed. A stage that fails without a failing test counts as one failure. */
function tally(exitCode: number, passed = 0, failed = 0): Tally {
  return { passed, failed: exitCode === 0 ? failed : Math.max(failed, 1) };
}
