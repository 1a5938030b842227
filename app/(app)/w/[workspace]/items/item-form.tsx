import type { ReactNode } from "react";
import { CheckboxField, TextareaField, TextField } from "@/components/form/fields";
import { Form } from "@/components/form/form";
import { SubmitButton } from "@/components/form/submit-button";
import { ButtonLink } from "@/components/ui/button";
import type { WorkspaceContext } from "@/lib/core/context";
import { can } from "@/lib/core/permissions";
import type { Item } from "@/lib/items/schemas";
import { createItemAction, updateItemAction } from "./actions";
import { itemsPath } from "./paths";

/** Edits `item`, or creates one when there is none. */
export function ItemForm({ ctx, item }: { ctx: WorkspaceContext; item?: Item }): ReactNode {
  return (
    <Form
      action={item ? updateItemAction : createItemAction}
      hidden={{
        workspace: ctx.workspace.slug,
        ...(item && { id: item.id, version: item.version }),
      }}
      className="grid max-w-2xl gap-5"
    >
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
        <TextField name="category" label="Category" defaultValue={item?.category} />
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
      <div className="flex gap-2 border-t pt-5">
        <SubmitButton>{item ? "Save changes" : "Create item"}</SubmitButton>
        <ButtonLink href={item ? itemsPath(ctx, item.id) : itemsPath(ctx)} variant="ghost">
          Cancel
        </ButtonLink>
      </div>
    </Form>
  );
}
