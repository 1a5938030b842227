import fs from "node:fs";
import postgres from "postgres";
import { loopback } from "../ports";
import { initialize, runningPort, start, stop } from "./cluster";
import { install } from "./installation";

export interface EmbeddedPostgres {
  /** Starts the server, or joins the one that is running, and answers with a superuser's URL. */
  open(): Promise<string>;
  /** Stops the server, unless another command is still using it. */
  close(): Promise<void>;
}

// Each command holds one connection under this name. Unlike a lock file, it goes with a `kill -9`.
const leaseName = "slipway command";
const database = "slipway";

/** A `throwaway` cluster trades safety for speed, and is deleted when it stops. */
export async function embeddedPostgres(
  folder: string,
  { throwaway = false } = {},
): Promise<EmbeddedPostgres> {
  const installation = await install(folder);
  let lease: postgres.Sql | undefined;

  return {
    async open() {
      const password = initialize(installation);
      const port =
        (await runningPort(installation)) ??
        (await start(installation, throwaway ? ["fsync=off"] : []));
      const server = `postgres://postgres:${password}@${loopback}:${port}`;

      lease = postgres(`${server}/postgres`, {
        max: 1,
        max_lifetime: null,
        ssl: false,
        connection: { application_name: leaseName },
      });
      const existing = await lease`select from pg_database where datname = ${database}`;
      if (existing.length === 0) await lease`create database ${lease(database)}`;
      return `${server}/${database}`;
    },

    async close() {
      const shared = lease && (await hasOtherUsers(lease).catch(() => false));
      await lease?.end({ timeout: 1 });
      if (shared) return;

      stop(installation);
      if (!throwaway) return;
      for (const made of [installation.home, folder])
        fs.rmSync(made, { recursive: true, force: true });
    },
  };
}

async function hasOtherUsers(lease: postgres.Sql): Promise<boolean> {
  const others = await lease`
    select from pg_stat_activity where application_name = ${leaseName} and pid <> pg_backend_pid()`;
  return others.length > 0;
}
