"use client";

import type { ReactNode } from "react";
import { DialogForm } from "@/components/form/dialog-form";
import { TextField } from "@/components/form/fields";
import { SelectionBar, useSelection } from "@/components/list/selection";
import { counted } from "@/lib/core/words";
import { approveItemsAction, tagItemsAction, trashItemsAction } from "./actions";

export function BulkBar({
  workspace,
  mayReview,
  versions,
}: {
  workspace: string;
  mayReview: boolean;
  /** By id. */
  versions: Record<string, number>;
}): ReactNode {
  const { selected, select } = useSelection();
  const count = counted(selected.length, "item");
  const shared = {
    hidden: { workspace, ids: selected.join() },
    onSuccess: () => select([]),
    description:
      selected.length > 1
        ? "If that cannot be done to one of them, none is changed."
        : "The change is kept in its history.",
  };

  return (
    <SelectionBar count={count}>
      {mayReview && (
        <DialogForm
          {...shared}
          hidden={{ ...shared.hidden, versions: selected.map((id) => versions[id]).join() }}
          action={approveItemsAction}
          trigger="Approve"
          title={`Approve ${count}?`}
          submit={`Approve ${count}`}
        />
      )}
      <DialogForm
        {...shared}
        action={tagItemsAction}
        trigger="Tag"
        title={`Tag ${count}`}
        submit="Add tag"
      >
        <TextField name="tag" label="Tag" autoComplete="off" required />
      </DialogForm>
      <DialogForm
        {...shared}
        action={trashItemsAction}
        trigger="Trash"
        title={`Move ${count} to the trash?`}
        submit="Move to trash"
        danger
      />
    </SelectionBar>
  );
}
