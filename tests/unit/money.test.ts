import fc from "fast-check";
import { expect, test } from "vitest";
import { formatMoney, toMajorUnits, toMinorUnits } from "@/lib/core/money";

test.each([
  [1250, "usd", "$12.50"],
  [-5, "eur", "-€0.05"],
  [1250, "jpy", "¥1,250"],
  [1250, "KWD", "KWD 1.250"],
  [125_000, "isk", "ISK 1,250"],
  [1250, "points", "12.50 points"],
])("%i %s reads %s", (amount, currency, text) => {
  expect(formatMoney(amount, currency).replaceAll("\u00a0", " ")).toBe(text);
});

test("an amount survives being written and read", () => {
  fc.assert(
    fc.property(fc.maxSafeInteger(), fc.constantFrom("usd", "jpy", "kwd"), (amount, currency) => {
      expect(toMinorUnits(toMajorUnits(amount, currency), currency)).toBe(amount);
    }),
    { seed: 1 },
  );
});

test.each([
  ["1.005", "usd"],
  ["1.5", "jpy"],
  ["1,50", "eur"],
  ["1e3", "usd"],
  ["", "usd"],
])("%j is no amount of %s", (text, currency) =>
  expect(toMinorUnits(text, currency)).toBeUndefined(),
);
