import { expect, test } from "vitest";
import { returnAddress, signInPath } from "@/lib/web/return-address";

test("comes back to the page that asked for a sign-in", () => {
  expect(returnAddress(signInPath("/w/acme/items?q=a%26b&tag=c"))).toBe(
    "/w/acme/items?q=a%26b&tag=c",
  );
});

test.each([
  null,
  "https://evil.example",
  "//evil.example",
  "/\\evil.example",
  "/\t/evil.example",
  "/.//evil.example",
  "/a/..//evil.example",
  "javascript:alert(1)",
  "//",
])("%j leads to the dashboard", (next) => {
  expect(returnAddress(signInPath(next))).toBe("/dashboard");
});
