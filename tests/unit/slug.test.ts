import fc from "fast-check";
import { expect, test } from "vitest";
import { slug } from "@/lib/core/fields";
import { slugify, withFreeSlug } from "@/lib/core/slug";

test.each([
  ["Crème Brûlée!", "creme-brulee"],
  ["  Next.js — Docs ", "next-js-docs"],
  ["Ada’s workspace", "adas-workspace"],
  ["日本語", ""],
])("%s becomes %j", (name, expected) => {
  expect(slugify(name)).toBe(expected);
});

test("any name gives a valid slug, also when the first choice is taken", async () => {
  await fc.assert(
    fc.asyncProperty(fc.string({ unit: "grapheme", maxLength: 200, size: "max" }), async (name) => {
      const made = await withFreeSlug(name, async (free) =>
        free === slugify(name) ? undefined : free,
      );
      expect(slug.parse(made)).toBe(made);
    }),
    { seed: 1 },
  );
});
