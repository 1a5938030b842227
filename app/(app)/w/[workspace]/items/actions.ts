"use server";

import { createItem, restoreItem, trashItem, updateItem } from "@/lib/items/service";
import { workspaceAction } from "@/lib/web/action";
import { decodeForm } from "@/lib/web/decode-form";
import { itemsPath } from "./paths";

const types = {
  tags: "list",
  collections: "list",
  featured: "boolean",
  version: "number",
} as const;

export const createItemAction = workspaceAction(async (ctx, form) => {
  const item = await createItem(ctx, decodeForm(form, types));
  return { notice: "Item created", redirectTo: itemsPath(ctx, item.id) };
});

export const updateItemAction = workspaceAction(async (ctx, form) => {
  const item = await updateItem(ctx, decodeForm(form, types));
  const changed = String(item.version) !== form.version;
  return {
    notice: changed ? "Changes saved" : "Nothing was changed",
    redirectTo: itemsPath(ctx, item.id),
  };
});

export const trashItemAction = workspaceAction(async (ctx, form) => {
  await trashItem(ctx, form);
  return { notice: "Moved to the trash" };
});

export const restoreItemAction = workspaceAction(async (ctx, form) => {
  await restoreItem(ctx, form);
  return { notice: "Item restored" };
});
