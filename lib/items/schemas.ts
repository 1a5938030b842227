import { type ItemRow, itemStatuses } from "@slipway/db/schema";
import { z } from "zod";
import { auditPageSchema } from "@/lib/audit/schemas";
import { clearable, id, line, slug, text, version, webUrl } from "@/lib/core/fields";
import { newestFirst, pageFields } from "@/lib/core/pagination";
import { type LabelNames, labelFields, labelName } from "@/lib/labels/schemas";

export interface Item extends Omit<ItemRow, "workspaceId">, LabelNames {
  /** `null` once the creator has left the workspace. */
  creatorName: string | null;
}

export type ItemCounts = Record<"active" | "featured" | "trashed", number>;

/** The fields whose changes go into an item's history. */
export const auditedFields = [
  "name",
  "slug",
  "description",
  "sourceUrl",
  "iconUrl",
  "category",
  "tags",
  "collections",
  "featured",
  "status",
] as const;

// Strict, so that a misspelt field is an error and not a silent loss.
export const createItemSchema = z.strictObject({
  name: line(120).min(1),
  slug: clearable(slug),
  description: clearable(text(5000)),
  sourceUrl: clearable(webUrl),
  iconUrl: clearable(webUrl),
  featured: z.boolean().optional(),
  ...labelFields,
});

export const updateItemSchema = createItemSchema.partial().extend({
  id,
  slug: slug.optional(),
  version: version.optional(),
  notes: clearable(text(500)),
});

export const itemIdSchema = z.object({ id });

export const itemHistorySchema = auditPageSchema.extend({ id });

export const listItemsSchema = z.object({
  q: clearable(line(200)),
  status: clearable(z.enum(itemStatuses)),
  tag: clearable(labelName),
  trashed: z.union([z.boolean(), z.stringbool()], "Must be true or false.").default(false),
  ...pageFields(newestFirst.key),
});

export type ItemQuery = z.output<typeof listItemsSchema>;
