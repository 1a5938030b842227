import type { Handle } from "@slipway/db";
import { sql } from "drizzle-orm";

/**
 * A lock for what has no row to lock, held until the transaction ends. Any number may hold it
 * `shared`, or one `alone`.
 */
export async function holdLock(
  db: Handle,
  name: string,
  key = "",
  mode: "shared" | "alone" = "alone",
): Promise<void> {
  const lock = mode === "shared" ? sql`pg_advisory_xact_lock_shared` : sql`pg_advisory_xact_lock`;
  await db.execute(sql`select ${lock}(hashtext(${`slipway:${name}`}), hashtext(${key}))`);
}
