import fc from "fast-check";
import { expect, test } from "vitest";
import { changesBetween } from "@/lib/audit/changes";

test("lists only the named fields that differ", () => {
  const before = { name: "A", featured: false, note: null, secret: 1 };
  const after = { name: "A", featured: true, note: "", secret: 2 };
  expect(changesBetween(before, after, ["name", "featured", "note"])).toEqual({
    featured: { old: false, new: true },
    note: { old: null, new: "" },
  });
});

test("a new record lists what it was given", () => {
  expect(changesBetween(null, { name: "A", tags: [], url: null }, ["name", "tags", "url"])).toEqual(
    {
      name: { old: null, new: "A" },
    },
  );
});

test("the order of a list is no change, and another entry is", () => {
  fc.assert(
    fc.property(fc.array(fc.string()), fc.string(), (tags, extra) => {
      expect(changesBetween({ tags }, { tags: tags.toReversed() }, ["tags"])).toEqual({});
      expect(changesBetween({ tags }, { tags: [...tags, extra] }, ["tags"])).toHaveProperty("tags");
    }),
    { seed: 1 },
  );
});
