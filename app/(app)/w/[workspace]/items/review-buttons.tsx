import type { ReactNode } from "react";
import { DialogForm } from "@/components/form/dialog-form";
import { TextareaField } from "@/components/form/fields";
import type { WorkspaceContext } from "@/lib/core/context";
import type { Item } from "@/lib/items/schemas";
import { reviewItemAction } from "./actions";

export function ReviewButtons({ ctx, item }: { ctx: WorkspaceContext; item: Item }): ReactNode {
  return (["Reject", "Approve"] as const).map((verdict) => (
    <DialogForm
      key={verdict}
      action={reviewItemAction}
      hidden={{
        workspace: ctx.workspace.slug,
        id: item.id,
        version: item.version,
        verdict: verdict.toLowerCase(),
      }}
      trigger={verdict}
      triggerVariant={verdict === "Approve" ? "primary" : "outline"}
      title={`${verdict} ${item.name}?`}
      description="The submitter can read your notes in the item’s history."
      submit={`${verdict} item`}
      danger={verdict === "Reject"}
    >
      <TextareaField
        name="notes"
        label="Notes"
        hint={verdict === "Reject" ? "Say what would get it approved." : undefined}
      />
    </DialogForm>
  ));
}
