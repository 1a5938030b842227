import { expect, test } from "vitest";
import { isIntact } from "@/lib/audit/chain";
import stored from "./audit-format.json";

// Written once and kept as it is: if this fails, so does every chain in every existing database.
test("a stored entry still verifies", () => {
  expect(isIntact({ ...stored, createdAt: new Date(stored.createdAt) })).toBe(true);
});
