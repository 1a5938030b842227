import type { Handle } from "@slipway/db";
import { sql } from "drizzle-orm";
import { database } from "./database";
import { log } from "./log";

const patienceMs = 2000;

/** Answers within two seconds, even when the database neither replies nor refuses. */
export function isDatabaseUp(db: Handle = database()): Promise<boolean> {
  return new Promise((resolve) => {
    const timer = setTimeout(resolve, patienceMs, false);
    db.execute(sql`select 1`)
      .then(() => resolve(true))
      .catch((error: unknown) => {
        log("error", "The health check could not reach the database", { error });
        resolve(false);
      })
      .finally(() => clearTimeout(timer));
  });
}
