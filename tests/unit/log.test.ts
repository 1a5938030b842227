import { subscribe, unsubscribe } from "node:diagnostics_channel";
import { DrizzleQueryError } from "drizzle-orm";
import { expect, onTestFinished, test, vi } from "vitest";
import { errorChannel, log } from "@/lib/core/log";
import { randomSecret } from "@/scripts/support/settings";

function lineOf(details) {
  const print = vi.spyOn(console, "error").mockImplementation(() => {});
  log("error", "It failed", details);
  const [[line]] = print.mock.calls;
  print.mockRestore();
  return line;
}

const failedQuery = () =>
  new DrizzleQueryError("insert into users values ($1)", ["hunter2"], new Error("It broke"));

test("an entry is one line of JSON, whatever is in it", () => {
  const line = lineOf({ name: 'a"\nb' });
  expect(line).not.toContain("\n");
  expect(JSON.parse(line)).toEqual({
    level: "error",
    time: expect.stringMatching(/Z$/),
    message: "It failed",
    name: 'a"\nb',
  });
});

test.each([
  [{ error: new Error("No way to smtp://me:hunter2@mail.example.com") }, "me:[password]@"],
  [{ deep: { url: "/reset-password?token=hunter2&next=1" } }, "token=[token]&next=1"],
  [{ header: "Bearer hunter2" }, "Bearer [token]"],
  [{ error: failedQuery() }, "It broke"],
])("it keeps no secret of %o", (details, kept) => {
  const line = lineOf(details);
  expect([line.includes("hunter2"), line]).toEqual([false, expect.stringContaining(kept)]);
});

test("the value of a secret variable is replaced by its name", () => {
  const secret = randomSecret();
  vi.stubEnv("CRON_SECRET", secret);
  onTestFinished(() => void vi.unstubAllEnvs());
  expect(JSON.parse(lineOf({ detail: `Got ${secret}.` })).detail).toBe("Got [CRON_SECRET].");
});

test("an error tracker is sent each error, without a query's values", () => {
  const received = [];
  const receive = (entry) => received.push(entry);
  subscribe(errorChannel, receive);
  onTestFinished(() => void unsubscribe(errorChannel, receive));

  lineOf({ error: failedQuery() });

  expect(received).toMatchObject([{ message: "It failed", error: { message: "It broke" } }]);
});
