import { AsyncLocalStorage } from "node:async_hooks";
import { promisify } from "node:util";
import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import { expect, onTestFinished, test } from "vitest";
import { unlinkImmediates } from "@/lib/core/immediates";

setFlagsFromString("--expose-gc");
const collectGarbage = runInNewContext("gc");

function unlinkForThisTest() {
  const original = setImmediate;
  unlinkImmediates();
  onTestFinished(() => {
    globalThis.setImmediate = original;
  });
}

test("an error that one request keeps does not keep the next request alive", async () => {
  unlinkForThisTest();
  const requests = new AsyncLocalStorage();
  let kept;
  setImmediate(() => {
    kept = new Error("This render is over");
  });
  const next = requests.run({ page: "large" }, () => {
    setImmediate(() => {});
    return new WeakRef(requests.getStore());
  });

  await new Promise((resolve) => setTimeout(resolve, 20));
  collectGarbage();
  expect(next.deref()).toBeUndefined();
  expect(kept.message).toBe("This render is over");
});

test("setImmediate still passes values, can be cleared and promisified, and refuses a non-function", async () => {
  unlinkForThisTest();
  const calls = [];
  clearImmediate(setImmediate(() => calls.push("cleared")));
  setImmediate((...values) => calls.push(values), 1, 2);

  expect(await promisify(setImmediate)("later")).toBe("later");
  expect(calls).toEqual([[1, 2]]);
  expect(() => setImmediate("no function")).toThrow(/callback/);
});
