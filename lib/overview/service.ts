import * as audit from "@/lib/audit/repository";
import type { AuditEntry } from "@/lib/audit/schemas";
import type { WorkspaceContext } from "@/lib/core/context";
import { authorize, can } from "@/lib/core/permissions";
import { together } from "@/lib/core/together";
import { inWorkspace } from "@/lib/core/transaction";
import * as items from "@/lib/items/repository";
import type { ItemCounts } from "@/lib/items/schemas";

export interface Overview {
  items: ItemCounts;
  /** The first steps, and whether each was ever taken. */
  taken: Record<"addItem" | "review" | "invite", boolean>;
  activity: { day: string; count: number }[];
  recentChanges: AuditEntry[];
}

/** What a workspace's home page shows. */
export async function getOverview(ctx: WorkspaceContext): Promise<Overview> {
  authorize(ctx, "workspace.read");
  // The other entries name invitees and API keys.
  const entity = can(ctx, "audit.read") ? undefined : "item";
  const { id } = ctx.workspace;

  return inWorkspace(ctx, async (tx) => {
    const { addItem, review, invite, ...counts } = await together(tx, {
      ...items.counts(id),
      addItem: audit.hasRecorded(id, "item.created"),
      review: audit.hasRecorded(id, "item.reviewed"),
      invite: audit.hasRecorded(id, "invitation.created"),
    });
    const recent = await audit.list(tx, id, {
      entity,
      limit: 10,
      withoutBilling: !can(ctx, "plan.read"),
    });
    return {
      items: counts,
      taken: { addItem, review, invite },
      activity: await audit.countChanges(tx, id, 30),
      recentChanges: recent.data,
    };
  });
}
