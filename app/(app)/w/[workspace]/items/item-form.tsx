import { type ReactNode, useId } from "react";
import { CheckboxField, TextareaField, TextField } from "@/components/form/fields";
import { Form } from "@/components/form/form";
import { FormButtons } from "@/components/form/form-buttons";
import { Alert } from "@/components/ui/alert";
import type { WorkspaceContext } from "@/lib/core/context";
import { can } from "@/lib/core/permissions";
import type { Item } from "@/lib/items/schemas";
import { canMove } from "@/lib/items/status";
import type { Label } from "@/lib/labels/schemas";
import { createItemAction, updateItemAction } from "./actions";
import { itemsPath } from "./paths";

/** Edits `item`, or creates one when there is none. */
export function ItemForm({
  ctx,
  item,
  labels,
}: {
  ctx: WorkspaceContext;
  item?: Item;
  labels: Label[];
}): ReactNode {
  const categories = useId();
  return (
    <Form
      action={item ? updateItemAction : createItemAction}
      hidden={{
        workspace: ctx.workspace.slug,
        ...(item && { id: item.id, version: item.version }),
      }}
      className="grid max-w-2xl gap-5"
    >
      {item && canMove(item.status, "reopen") && !can(ctx, "item.review") && (
        <Alert tone="primary">
          This item is approved. Saving a change sends it back for review.
        </Alert>
      )}
      <TextField name="name" label="Name" defaultValue={item?.name} autoComplete="off" required />
      <TextareaField name="description" label="Description" defaultValue={item?.description} />
      <div className="grid gap-5 sm:grid-cols-2">
        <TextField
          name="sourceUrl"
          label="Source URL"
          type="url"
          placeholder="https://"
          defaultValue={item?.sourceUrl}
        />
        <TextField
          name="iconUrl"
          label="Icon URL"
          type="url"
          placeholder="https://"
          defaultValue={item?.iconUrl}
        />
        <TextField
          name="slug"
          label="Slug"
          defaultValue={item?.slug}
          hint={
            item ? "Unique in the workspace, trash included." : "Made from the name if left empty."
          }
          autoCapitalize="none"
        />
        <TextField
          name="category"
          label="Category"
          list={categories}
          defaultValue={item?.category}
        />
        <TextField
          name="tags"
          label="Tags"
          hint="Separate them with commas."
          defaultValue={item?.tags.join(", ")}
        />
        <TextField
          name="collections"
          label="Collections"
          hint="Separate them with commas."
          defaultValue={item?.collections.join(", ")}
        />
      </div>
      {can(ctx, "item.feature") && (
        <CheckboxField
          name="featured"
          label="Featured"
          hint="Marks it with a star in the list."
          defaultChecked={item?.featured}
        />
      )}
      {item && (
        <TextField
          name="notes"
          label="Note"
          hint="Why you made this change. It is kept in the history."
          autoComplete="off"
        />
      )}
      <datalist id={categories}>
        {labels.map(
          ({ id, kind, name }) => kind === "category" && <option key={id} value={name} />,
        )}
      </datalist>
      <FormButtons
        submit={item ? "Save changes" : "Create item"}
        cancelHref={itemsPath(ctx, item?.id)}
      />
    </Form>
  );
}
