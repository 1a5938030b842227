import "server-only";
import { after } from "next/server";
import { log } from "@/lib/core/log";
import { drainJobs } from "@/lib/jobs/drain";

/** So that mail goes out at once with no worker. What fails here waits in the queue for the next drain. */
export function drainJobsAfterResponse(): void {
  after(() =>
    drainJobs().catch((error: unknown) => log("error", "The jobs could not be run", { error })),
  );
}
