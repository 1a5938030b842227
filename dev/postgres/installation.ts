import { type SpawnSyncReturns, spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { type Account, serverAccount } from "./account";
import { EmbeddedPostgresError } from "./error";
import { installedPrograms, type Programs } from "./installed";
import { packagedPrograms } from "./packaged";

/** A folder for one cluster, and the means to run PostgreSQL's programs in it. */
export interface Installation {
  home: string;
  major: number;
  run(program: "initdb" | "pg_ctl", args: string[]): SpawnSyncReturns<string>;
  handOver: Account["handOver"];
}

const sharedFolder = "/var/lib/slipway";

export async function install(folder: string): Promise<Installation> {
  const account = serverAccount();
  const home = makeHome(path.resolve(folder), account);
  account.handOver(home);

  // A cluster opens only in the major version that made it.
  const versionFile = path.join(home, "data", "PG_VERSION");
  const madeBy = fs.existsSync(versionFile)
    ? Number(fs.readFileSync(versionFile, "utf8"))
    : undefined;
  const canOpen = ({ major }: Programs): boolean => madeBy === undefined || major === madeBy;

  const programs =
    installedPrograms().find((one) => canOpen(one) && account.canEnter(one.bin)) ??
    (await packagedPrograms(account, home));
  if (!canOpen(programs)) {
    throw new EmbeddedPostgresError(
      `The database in ${folder} needs PostgreSQL ${madeBy}, which was not found. Install it or put it on the PATH, or delete ${folder} to start afresh.`,
    );
  }

  return {
    home,
    major: programs.major,
    handOver: account.handOver,
    run: (program, args) =>
      spawnSync(path.join(programs.bin, program), args, {
        ...account.ids,
        cwd: home,
        encoding: "utf8",
        env: { ...process.env, LC_ALL: "C" },
        // The server would inherit a pipe from pg_ctl, and hold it open for as long as it runs.
        stdio: program === "pg_ctl" ? "ignore" : "pipe",
      }),
  };
}

/** For root under a private folder such as /root, `folder` is a link to one that `nobody` can enter. */
function makeHome(folder: string, account: Account): string {
  if (fs.existsSync(folder)) return fs.realpathSync(folder);

  fs.mkdirSync(path.dirname(folder), { recursive: true });
  // It may be a link whose target was deleted.
  fs.rmSync(folder, { force: true });
  if (account.canEnter(path.dirname(folder))) {
    fs.mkdirSync(folder, { recursive: true, mode: 0o700 });
  } else {
    fs.mkdirSync(sharedFolder, { recursive: true });
    fs.chmodSync(sharedFolder, 0o755);
    fs.symlinkSync(fs.mkdtempSync(path.join(sharedFolder, "postgres-")), folder);
  }
  return fs.realpathSync(folder);
}
