import { createHash } from "node:crypto";
import fc from "fast-check";
import { expect, test } from "vitest";
import { envSchema, parseEnv } from "@/lib/core/env";
import { productionProblems, requireFitForProduction } from "@/lib/core/production";
import { randomSecret } from "@/scripts/support/settings";

const envWith = (changes) =>
  parseEnv(envSchema, {
    APP_URL: "https://app.example.com",
    BETTER_AUTH_SECRET: "q7Zk".padEnd(32, "w3Rv8xNp2LmT6yHc9BdF4gJs5KaE"),
    DATABASE_URL: "postgres://u@db.example.com/db",
    ...changes,
  });
const remote = (query) => ({ DATABASE_URL: `postgres://u@db.example.com/db?${query}` });

test.each([
  [{ BETTER_AUTH_SECRET: "a".repeat(40) }, "BETTER_AUTH_SECRET is not random"],
  [{ BETTER_AUTH_SECRET: "qwertyuiop".repeat(4) }, "BETTER_AUTH_SECRET is not random"],
  [
    { BETTER_AUTH_SECRET: "please-change-me-before-going-live" },
    "BETTER_AUTH_SECRET is not random",
  ],
  [{ CRON_SECRET: "0123456789abcdef" }, "CRON_SECRET is not random"],
  [{ CRON_SECRET: `dev-${randomSecret()}` }, "CRON_SECRET was made for development"],
  [{ APP_URL: "http://app.example.com" }, "APP_URL must start with https://"],
  [remote("sslmode=disable"), "without TLS"],
  [remote("sslmode=prefer"), "without TLS"],
  [remote("ssl=false"), "without TLS"],
])("production refuses %o", (changes, problem) => {
  expect(() => requireFitForProduction(envWith({ ...changes, NODE_ENV: "production" }))).toThrow(
    problem,
  );
  expect(() =>
    requireFitForProduction(envWith({ ...changes, NODE_ENV: "development" })),
  ).not.toThrow();
});

test.each([
  {},
  remote("sslmode=require"),
  { ...remote("sslmode=disable"), DATABASE_TLS: "disable" },
  { DATABASE_URL: "postgres://u@localhost/db" },
  { APP_URL: "http://localhost:3000", BETTER_AUTH_SECRET: `dev-${randomSecret()}` },
])("production accepts %o", (changes) => {
  expect(productionProblems(envWith(changes))).toEqual([]);
});

test("a random secret is accepted, in hex or in base64", () => {
  const hashes = fc.nat().map((n) => createHash("sha256").update(String(n)));
  fc.assert(
    fc.property(hashes, fc.constantFrom("hex", "base64"), (hash, encoding) => {
      expect(productionProblems(envWith({ BETTER_AUTH_SECRET: hash.digest(encoding) }))).toEqual(
        [],
      );
    }),
    { seed: 1, numRuns: 300 },
  );
});
