import type { LabelRow } from "@slipway/db/schema";
import { z } from "zod";
import { clearable, line } from "@/lib/core/fields";

export type Label = Pick<LabelRow, "id" | "kind" | "name">;

/** Labels as an item shows them: by name. */
export interface LabelNames {
  category: string | null;
  tags: string[];
  collections: string[];
}

export const labelName = line(50).min(1);

// Forms take these lists as one line with commas between the names.
const nameList = z
  .array(labelName.regex(/^[^,]*$/, "A name must not contain a comma."))
  .max(20)
  .nullable()
  .transform((names) => names ?? [])
  .optional();

export const labelFields = {
  category: clearable(labelName),
  tags: nameList,
  collections: nameList,
};

export function namesOf(labels: Pick<Label, "kind" | "name">[]): LabelNames {
  const named = (kind: Label["kind"]): string[] =>
    labels
      .filter((label) => label.kind === kind)
      .map((label) => label.name)
      .sort((a, b) => a.localeCompare(b, "en"));
  return {
    category: named("category")[0] ?? null,
    tags: named("tag"),
    collections: named("collection"),
  };
}
