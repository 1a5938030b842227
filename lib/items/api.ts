import type { resources } from "./resources";
import type { Item } from "./schemas";

export type ApiItem = Pick<Item, keyof typeof resources.Item.shape>;

/** An item as /api/v1 shows it. Fields are listed, so that a new column is not published by accident. */
export function toApiItem(item: Item): ApiItem {
  return {
    id: item.id,
    slug: item.slug,
    name: item.name,
    description: item.description,
    sourceUrl: item.sourceUrl,
    iconUrl: item.iconUrl,
    category: item.category,
    tags: item.tags,
    collections: item.collections,
    featured: item.featured,
    status: item.status,
    version: item.version,
    createdAt: item.createdAt,
    updatedAt: item.updatedAt,
  };
}

/** Lets a client send back the item that it fetched, read-only fields and all. */
export function withoutReadOnly(body: Record<string, unknown>): Record<string, unknown> {
  const { id, status, createdAt, updatedAt, ...writable } = body;
  return writable;
}
