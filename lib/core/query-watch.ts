import { subscribe, unsubscribe } from "node:diagnostics_channel";
import { type Database, onStatement } from "@slipway/db";
import { log } from "./log";

// Twice is usually a read before and after a write. Three times is usually a loop.
const suspiciousRepeats = 3;

const repeatedOnPurpose = /^(select set_config\(|(insert into|update) "rate_limits")/;

/** A handle that warns, once for each statement, when it keeps being asked the same thing (N+1). */
export function warnOfRepeats(db: Database): Database {
  const counts = new Map<string, number>();
  return onStatement(db, (statement) => {
    if (repeatedOnPurpose.test(statement)) return;
    const count = (counts.get(statement) ?? 0) + 1;
    counts.set(statement, count);
    if (count === suspiciousRepeats) {
      log("warn", `Possible N+1: one request ran this statement ${count} times`, { statement });
    }
  });
}

interface FinishedQuery {
  query: string;
  queued: number;
}

/** Logs each statement with its duration, and without its values. Returns a function that stops it. */
export function logQueries(): () => void {
  const channel = "tracing:postgres:query:asyncEnd";
  const onFinished = (message: unknown): void => {
    const { query, queued } = message as FinishedQuery;
    log("info", "Query", { ms: Number((performance.now() - queued).toFixed(1)), statement: query });
  };
  subscribe(channel, onFinished);
  return () => unsubscribe(channel, onFinished);
}
