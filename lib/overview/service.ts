import * as audit from "@/lib/audit/repository";
import type { AuditEntry } from "@/lib/audit/schemas";
import type { WorkspaceContext } from "@/lib/core/context";
import { authorize, can } from "@/lib/core/permissions";
import { inWorkspace } from "@/lib/core/transaction";
import * as items from "@/lib/items/repository";
import type { ItemCounts } from "@/lib/items/schemas";

export interface Overview {
  items: ItemCounts;
  activity: { day: string; count: number }[];
  recentChanges: AuditEntry[];
}

/** What a workspace's home page shows. */
export async function getOverview(ctx: WorkspaceContext): Promise<Overview> {
  authorize(ctx, "workspace.read");
  // The other entries name invitees and API keys.
  const entity = can(ctx, "audit.read") ? undefined : "item";

  return inWorkspace(ctx, async (tx) => ({
    items: await items.count(tx, ctx.workspace.id),
    activity: await audit.countChanges(tx, ctx.workspace.id, 30),
    recentChanges: (
      await audit.list(tx, ctx.workspace.id, {
        entity,
        limit: 10,
        withoutBilling: !can(ctx, "plan.read"),
      })
    ).data,
  }));
}
