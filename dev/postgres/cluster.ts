import { randomBytes } from "node:crypto";
import fs from "node:fs";
import path from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { isListening, loopback, probePort } from "../ports";
import { EmbeddedPostgresError } from "./error";
import type { Installation } from "./installation";

const settings = `
listen_addresses = '${loopback}'
unix_socket_directories = ''
timezone = 'UTC'
`;

/** Creates the cluster if there is none, and answers with its superuser's password. */
export function initialize({ home, major, run, handOver }: Installation): string {
  const passwordFile = path.join(home, "password");
  if (!fs.existsSync(passwordFile)) {
    fs.writeFileSync(passwordFile, randomBytes(24).toString("hex"), { mode: 0o600 });
    handOver(passwordFile);
  }

  if (!fs.existsSync(path.join(home, "data"))) {
    // Renamed when whole, so that an interrupted start leaves no half-made cluster.
    const partial = path.join(home, `data-${process.pid}`);
    fs.rmSync(partial, { recursive: true, force: true });
    const { status, stderr, error } = run("initdb", [
      `--pgdata=${partial}`,
      "--username=postgres",
      `--pwfile=${passwordFile}`,
      "--auth=scram-sha-256",
      "--encoding=UTF8",
      "--locale=C",
      ...(major >= 17
        ? ["--locale-provider=builtin", "--builtin-locale=C.UTF-8"]
        : ["--lc-ctype=C.UTF-8"]),
      "--no-sync",
    ]);
    if (status !== 0) throw failure("be created", error?.message ?? stderr);
    fs.appendFileSync(path.join(partial, "postgresql.conf"), settings);
    fs.renameSync(partial, path.join(home, "data"));
  }
  return fs.readFileSync(passwordFile, "utf8");
}

/** The port of this cluster's server, if one is running. It may be left over from a killed command. */
export async function runningPort({ home, run }: Installation): Promise<number | undefined> {
  if (run("pg_ctl", ["status", "--pgdata=data"]).status !== 0) return undefined;
  // That process id may have been reused, after a reboot or in a new container.
  const port = Number(fs.readFileSync(pidFile(home), "utf8").split("\n")[3]);
  return port && (await isListening(port)) ? port : undefined;
}

export async function start(installation: Installation, options: string[]): Promise<number> {
  const { home, run } = installation;
  const logFile = path.join(home, "server.log");

  // The processes of a killed server take a moment to notice, and block a new one until they do.
  for (let attempt = 1; attempt <= 10; attempt++) {
    const port = await probePort();
    for (const stale of [pidFile(home), logFile]) fs.rmSync(stale, { force: true });
    const flags = [`-p ${port}`, ...options.map((option) => `-c ${option}`)].join(" ");
    const { status, signal } = run("pg_ctl", [
      "start",
      "--wait",
      "--pgdata=data",
      "--log=server.log",
      "-o",
      flags,
    ]);
    if (status === 0) return port;
    if (signal) break;

    await sleep(300);
    const startedByAnother = await runningPort(installation);
    if (startedByAnother) return startedByAnother;
  }
  throw failure("start", fs.existsSync(logFile) ? fs.readFileSync(logFile, "utf8") : "");
}

export function stop({ run }: Installation): void {
  run("pg_ctl", ["stop", "--wait", "--mode=fast", "--pgdata=data"]);
}

function pidFile(home: string): string {
  return path.join(home, "data", "postmaster.pid");
}

function failure(verb: string, output: string): EmbeddedPostgresError {
  const reason = /(?:FATAL|PANIC|error): +(.*)/.exec(output)?.[1] ?? output.trim().split("\n")[0];
  return new EmbeddedPostgresError(
    `The embedded PostgreSQL could not ${verb} (${reason || "it gave no reason"}). Delete .data to start afresh, or set DATABASE_URL.`,
  );
}
