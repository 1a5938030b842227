import { expect, test } from "vitest";
import { fromWallClock, toWallClock } from "@/lib/core/wall-clock";

test.each([
  ["2026-07-01T12:00", "Europe/Berlin", "2026-07-01T10:00:00.000Z"],
  ["2026-01-01T00:15", "Asia/Kathmandu", "2025-12-31T18:30:00.000Z"],
  ["2026-03-08T12:00", "America/St_Johns", "2026-03-08T14:30:00.000Z"],
  ["2026-10-25T02:30", "Europe/Berlin", "2026-10-25T00:30:00.000Z"],
  ["2026-10-25T03:30", "Europe/Berlin", "2026-10-25T02:30:00.000Z"],
  ["2026-01-01T00:00", "UTC", "2026-01-01T00:00:00.000Z"],
])("%s in %s is %s", (clock, zone, instant) => {
  expect(fromWallClock(clock, zone).toISOString()).toBe(instant);
  expect(toWallClock(new Date(instant), zone)).toBe(clock);
});

test("a time that the clocks skip moves past the gap", () => {
  const instant = fromWallClock("2026-03-29T02:30", "Europe/Berlin");
  expect(toWallClock(instant, "Europe/Berlin")).toBe("2026-03-29T03:30");
});
