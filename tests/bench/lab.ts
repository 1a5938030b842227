// The benchmark's databases, builds and servers. The databases are kept for the next run.
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { createDatabase } from "@slipway/db";
import { probePort } from "@/dev/ports";
import { demoPassword, seedDemo } from "@/scripts/seed/demo";
import { seedScale } from "@/scripts/seed/scale";
import { startApp } from "@/scripts/support/app-server";
import { CommandError, onExit, progress, progressTowards } from "@/scripts/support/command";
import { applyMigrations, startEmbedded } from "@/scripts/support/database";
import { openScratchDatabase } from "@/scripts/support/scratch-database";
import { randomSecret } from "@/scripts/support/settings";
import { runTool } from "@/scripts/support/tools";
import { withNothingSet } from "@/scripts/test/environment";
import { linkTree } from "../support/copy";
import { askProbe } from "../support/page-cost";

const cluster = ".data/bench-postgres";

/** `cold` builds with no cache, for timing that. */
export async function openLab({ rows, cold }) {
  const serverUrl = await startEmbedded(cluster);
  const server = connect(serverUrl).$client;
  const secret = randomSecret();
  const running = [];
  // For the services that are called from here.
  Object.assign(process.env, withNothingSet(), {
    APP_URL: "http://localhost",
    BETTER_AUTH_SECRET: secret,
    DATABASE_URL: serverUrl,
  });

  async function siteWith(count) {
    const name = `bench_${count}`;
    if ((await server`select from pg_database where datname = ${name}`).length === 0)
      await server`create database ${server(name)}`;
    const url = Object.assign(new URL(serverUrl), { pathname: name }).href;
    return fill({ url, db: connect(url) }, count);
  }
  const small = await siteWith(10_000);
  const medium = await siteWith(100_000);
  const large = await siteWith(rows);

  const variables = (url, port) => ({
    ...withNothingSet(),
    NODE_ENV: "production",
    NEXT_DIST_DIR: ".next/bench",
    PORT: String(port),
    APP_URL: `http://localhost:${port}`,
    BETTER_AUTH_SECRET: secret,
    DATABASE_URL: url,
    TRUSTED_PROXIES: "1",
  });
  if (cold) fs.rmSync(".next/bench", { recursive: true, force: true });
  const buildSeconds = await build("the app", variables(small.url, 3000));

  async function serve(url, folder?) {
    const probed = await withProbe(variables(url, await probePort()));
    running.push(await startApp("start", probed.env, folder));
    return { ...probed, origin: probed.env.APP_URL };
  }

  return {
    small,
    medium,
    large,
    buildSeconds,
    variables,
    version: (await server`show server_version`)[0].server_version,
    /** For what writes, so that the kept databases stay as they are. */
    scratchSite: async () => fill(await openScratchDatabase(serverUrl), 10_000),

    async serve({ url }) {
      const app = await serve(url);
      const [owner, admin] = [await signIn(app, "owner"), await signIn(app, "admin")];
      return { ...app, owner, admin };
    },

    async serveFloor() {
      // Inside the project, Next.js would give it the app's instrumentation.
      const folder = fs.mkdtempSync(path.join(os.tmpdir(), "slipway-floor-"));
      onExit(() => fs.rmSync(folder, { recursive: true }));
      fs.cpSync("tests/bench/floor", folder, { recursive: true });
      linkTree("node_modules", path.join(folder, "node_modules"));
      await build("the floor", { NODE_ENV: "production" }, folder);
      return serve("", folder);
    },

    stopServers: () => Promise.all(running.splice(0).map((app) => app.stop())),

    /** All that the cluster's processes have used, also those that have ended. Linux only. */
    postgresCpuMs() {
      if (!fs.existsSync("/proc/self/stat")) return 0;
      const [pid] = fs.readFileSync(`${cluster}/data/postmaster.pid`, "utf8").split("\n");
      const ticks = fs
        .readdirSync("/proc")
        .filter(Number)
        .map(statOf)
        .filter((stat) => stat && (stat.pid === pid || stat.parent === pid))
        .reduce((sum, stat) => sum + stat.ticks, 0);
      return ticks * 10;
    },
  };
}

export async function withProbe(env) {
  const probe = await probePort();
  const NODE_OPTIONS = `--import ${pathToFileURL("tests/support/probe.mjs")}`;
  return {
    probe,
    env: { ...env, NODE_OPTIONS, PROBE_PORT: String(probe) },
    usage: () => askProbe(probe, "usage"),
  };
}

function connect(url) {
  const db = createDatabase(url, { statementTimeout: 0 });
  onExit(() => db.$client.end({ timeout: 1 }));
  return db;
}

async function fill({ db, url }, rows) {
  await applyMigrations({ db, url, queue: { url } });
  await seedDemo(db, () => demoPassword);
  return { url, rows, ctx: await seedScale(db, rows, progressTowards(rows, "items")) };
}

async function build(what, env, cwd?) {
  progress(`Building ${what}`);
  const began = performance.now();
  const stdio = ["ignore", "ignore", "inherit"];
  if ((await runTool("next", ["build"], { env, cwd, stdio })) !== 0)
    throw new CommandError("The build failed. The cause is above.");
  return (performance.now() - began) / 1000;
}

async function signIn({ origin }, account) {
  const response = await fetch(`${origin}/api/auth/sign-in/email`, {
    method: "POST",
    headers: { origin, "content-type": "application/json" },
    body: JSON.stringify({ email: `${account}@example.com`, password: demoPassword }),
  });
  if (!response.ok) throw new CommandError(`Signing in failed: ${await response.text()}`);
  const cookies = response.headers.getSetCookie().map((cookie) => cookie.split(";")[0]);
  return { cookie: cookies.join("; "), origin };
}

function statOf(pid) {
  try {
    const fields = fs
      .readFileSync(`/proc/${pid}/stat`, "utf8")
      .replace(/^.*\) /, "")
      .split(" ");
    // Its own user and system time, and that of the children that it has waited for.
    return {
      pid,
      parent: fields[1],
      ticks: fields.slice(11, 15).reduce((sum, n) => sum + Number(n), 0),
    };
  } catch {
    return undefined;
  }
}
