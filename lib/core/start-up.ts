import { setFlagsFromString } from "node:v8";
import { notePeerAddresses } from "./client-address";
import { EnvError, env } from "./env";
import { unlinkImmediates } from "./immediates";
import { log } from "./log";
import { requireFitForProduction } from "./production";
import { identifyRequests } from "./request-id";
import { beginShutdown } from "./shutdown";

export function startUp(): void {
  exitIfMisconfigured();
  // On a large machine, V8 lets the heap grow to four times what is in use before it collects.
  if (env().NODE_ENV === "production") setFlagsFromString("--heap-growing-percent=30");
  unlinkImmediates();
  notePeerAddresses();
  identifyRequests(
    env().LOG_REQUESTS ? (request) => log("info", "Request", { ...request }) : undefined,
  );
  // Next.js handles these too: it waits for open requests and their jobs, and then exits. With no
  // such handler, ours would keep the signal from ending the process.
  for (const signal of ["SIGTERM", "SIGINT"])
    if (process.listenerCount(signal) > 0) process.once(signal, beginShutdown);
}

/** A server with a wrong environment stops at once, instead of failing on every request. */
function exitIfMisconfigured(): void {
  try {
    requireFitForProduction(env());
  } catch (error) {
    if (!(error instanceof EnvError)) throw error;
    console.error(error.message);
    process.exit(1);
  }
}
