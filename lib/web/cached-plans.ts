import "server-only";
import { cacheLife, cacheTag } from "next/cache";
import { database } from "@/lib/core/database";
import { isBuilding } from "@/lib/core/env";
import { log } from "@/lib/core/log";
import { type Plan, plansTag } from "@/lib/plans/schemas";
import { listPlansOnSale } from "@/lib/plans/service";

/** An edit expires the tag on its own instance. The others catch up within a minute. */
export async function cachedPlans(): Promise<Plan[]> {
  "use cache";
  cacheTag(plansTag);
  cacheLife({ stale: 300, revalidate: 60, expire: 30 * 86_400 });
  try {
    return await listPlansOnSale({ db: database() });
  } catch (error) {
    // Later on, a failure keeps the last page that was rendered.
    if (!isBuilding()) throw error;
    log("warn", "No database at build time: /pricing gets its plans once the app runs");
    return [];
  }
}
