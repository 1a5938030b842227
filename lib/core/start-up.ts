import { notePeerAddresses } from "./client-address";
import { EnvError, env } from "./env";

export function startUp(): void {
  exitIfMisconfigured();
  notePeerAddresses();
}

/** A server with a wrong environment stops at once, instead of failing on every request. */
function exitIfMisconfigured(): void {
  try {
    env();
  } catch (error) {
    if (!(error instanceof EnvError)) throw error;
    console.error(error.message);
    process.exit(1);
  }
}
