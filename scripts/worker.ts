import { setTimeout as sleep } from "node:timers/promises";
import { env } from "@/lib/core/env";
import { log } from "@/lib/core/log";
import { drainJobs } from "@/lib/jobs/drain";
import { onExit, progress } from "./support/command";
import { connectOrExplain } from "./support/database";
import { loadSettings, readDevEnv } from "./support/settings";

/** Polls, because LISTEN does not work through a transaction pooler. */
export default async function worker(): Promise<void> {
  // With no database of its own, it joins a running `npm run dev`.
  if (!loadSettings().DATABASE_URL) Object.assign(process.env, readDevEnv());
  await connectOrExplain(env().DATABASE_URL, "DATABASE_URL", env());

  let stopping = false;
  let draining = Promise.resolve();
  onExit(() => {
    stopping = true;
    return draining;
  });

  progress("Running jobs. Press Ctrl-C to stop");
  while (!stopping) {
    draining = drainJobs().catch((error: unknown) =>
      log("error", "The jobs could not be run", { error }),
    );
    await draining;
    await sleep(1000);
  }
}
