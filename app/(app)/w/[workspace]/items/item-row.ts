import type { WorkspaceContext } from "@/lib/core/context";
import { can } from "@/lib/core/permissions";
import type { Item } from "@/lib/items/schemas";

type Shown = "id" | "name" | "description" | "iconUrl" | "status" | "category" | "tags" | "labels";

/** What the browser is sent of an item in the list. */
export type ItemRow = Pick<Item, Shown | "featured" | "favourite"> & { mayRestore: boolean };

export function toItemRow(ctx: WorkspaceContext, item: Item): ItemRow {
  const { id, name, description, iconUrl, status, category, tags, featured, favourite } = item;
  return {
    ...{ id, name, description, iconUrl, status, category, tags, featured, favourite },
    labels: item.labels.filter(({ kind }) => kind === "tag"),
    mayRestore: !item.trashedAt && can(ctx, "item.update", item),
  };
}
