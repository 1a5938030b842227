import type { ReactNode } from "react";
import { ActionButton } from "@/components/form/action-button";
import type { WorkspaceContext } from "@/lib/core/context";
import { can } from "@/lib/core/permissions";
import type { Item } from "@/lib/items/schemas";
import { canMove } from "@/lib/items/status";
import { submitItemAction, withdrawItemAction } from "../actions";
import { ReviewButtons } from "../review-buttons";

/** What the viewer can do next in the item's review, if anything. */
export function ReviewStep({ ctx, item }: { ctx: WorkspaceContext; item: Item }): ReactNode {
  const isPending = canMove(item.status, "approve");
  if (
    item.trashedAt ||
    !can(ctx, "item.submit", item) ||
    !(isPending || canMove(item.status, "submit"))
  )
    return null;
  const notes = {
    pending: "This item is waiting for a review.",
    rejected: "This item was rejected. Any notes are in its history.",
    draft: "This item is a draft.",
  };

  return (
    <div className="mb-8 flex flex-wrap items-center gap-2 rounded-lg border bg-muted px-4 py-2.5">
      <p className="mr-auto">
        {notes[isPending ? "pending" : item.status === "draft" ? "draft" : "rejected"]}
      </p>
      <ActionButton
        action={isPending ? withdrawItemAction : submitItemAction}
        hidden={{ workspace: ctx.workspace.slug, id: item.id }}
        variant={isPending ? "ghost" : "primary"}
      >
        {isPending ? "Withdraw" : "Submit for review"}
      </ActionButton>
      {isPending && can(ctx, "item.review") && <ReviewButtons ctx={ctx} item={item} />}
    </div>
  );
}
