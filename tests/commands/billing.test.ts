import { afterAll, expect, test } from "vitest";
import { makeClone } from "../support/clone";

const { run, remove } = makeClone();
afterAll(remove);

test("stripe:sync changes something once, and needs a key in production", async () => {
  await run("db:migrate");
  expect(await run("stripe:sync")).toMatchObject({
    code: 0,
    output: expect.stringContaining("Created the product plan_pro"),
  });
  expect((await run("stripe:sync")).output).toContain("up to date");
  const env = { NODE_ENV: "production", DATABASE_URL: "postgres://me@db.invalid/app" };
  expect(await run("stripe:sync", { env })).toMatchObject({
    code: 1,
    output: expect.stringContaining("STRIPE_SECRET_KEY is not set"),
  });
});
