"use server";

import { restoreVersion } from "@/lib/items/history-service";
import { approveItems, reviewItem, submitItem, withdrawItem } from "@/lib/items/review-service";
import { createItem, setFavourite, tagItems, updateItem } from "@/lib/items/service";
import { purgeItem, restoreItem, trashItem, trashItems } from "@/lib/items/trash-service";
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

export const purgeItemAction = workspaceAction(async (ctx, form) => {
  await purgeItem(ctx, form);
  return { notice: "Deleted for good", redirectTo: `${itemsPath(ctx)}?trashed=true` };
});

export const submitItemAction = workspaceAction(async (ctx, form) => {
  await submitItem(ctx, form);
  return { notice: "Submitted for review" };
});

export const withdrawItemAction = workspaceAction(async (ctx, form) => {
  await withdrawItem(ctx, form);
  return { notice: "Item withdrawn" };
});

export const reviewItemAction = workspaceAction(async (ctx, form) => {
  const { status } = await reviewItem(ctx, decodeForm(form, types));
  return { notice: `Item ${status}` };
});

export const restoreVersionAction = workspaceAction(async (ctx, form) => {
  const { changed } = await restoreVersion(ctx, form);
  return { notice: changed ? "Version restored" : "The item is like that version already" };
});

export const setFavouriteAction = workspaceAction(async (ctx, form) => {
  await setFavourite(ctx, decodeForm(form, { favourite: "boolean" }));
  return {
    notice: form.favourite === "true" ? "Added to your favourites" : "Removed from your favourites",
  };
});

export const approveItemsAction = workspaceAction(async (ctx, form) => {
  await approveItems(ctx, decodeForm(form, { ids: "list", versions: "list" }));
  return { notice: "Items approved" };
});

export const tagItemsAction = workspaceAction(async (ctx, form) => {
  await tagItems(ctx, decodeForm(form, { ids: "list" }));
  return { notice: "Items tagged" };
});

export const trashItemsAction = workspaceAction(async (ctx, form) => {
  await trashItems(ctx, decodeForm(form, { ids: "list" }));
  return { notice: "Moved to the trash" };
});
