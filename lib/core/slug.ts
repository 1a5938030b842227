import { randomBytes } from "node:crypto";

export const maxSlugLength = 80;

const suffixLength = 6;

/** Empty for a name with no Latin letter or digit. Leaves room for a suffix. */
export function slugify(name: string): string {
  return name
    .normalize("NFKD")
    .toLowerCase()
    .replace(/[\p{M}'’]/gu, "")
    .replace(/[^a-z0-9]+/g, "-")
    .slice(0, maxSlugLength - suffixLength - 1)
    .replace(/^-|-$/g, "");
}

/**
 * Inserts a row under a slug made from its name, adding a suffix while that one is taken.
 * `insert` answers `undefined` for a taken slug. Asking beforehand would race with other inserts.
 */
export async function withFreeSlug<Row>(
  name: string,
  insert: (slug: string) => Promise<Row | undefined>,
): Promise<Row> {
  const base = slugify(name);
  let row = base ? await insert(base) : undefined;
  while (row === undefined) row = await insert(withSuffix(base));
  return row;
}

export function withSuffix(base: string): string {
  const suffix = randomBytes(suffixLength / 2).toString("hex");
  return base ? `${base}-${suffix}` : suffix;
}
