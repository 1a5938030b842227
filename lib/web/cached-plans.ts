import { type Plan, plansTag } from "@/lib/plans/schemas";
import { listPlansOnSale } from "@/lib/plans/service";
import { readPublic } from "./cache";

export async function cachedPlans(): Promise<Plan[]> {
  "use cache";
  return readPublic({ tags: [plansTag], read: listPlansOnSale, empty: [] });
}
