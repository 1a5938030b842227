import { expect, test } from "vitest";
import { isInstalled } from "@/scripts/support/install.mjs";
import { folderWith } from "../support/scratch";

const dependencies = { zod: "^4.0.0" };
const locked = {
  "": { dependencies },
  "node_modules/zod": { version: "4.0.1" },
  "node_modules/other-platform": { version: "1.0.0", optional: true },
};

function project(manifest, installed, packages = locked) {
  return folderWith({
    "package.json": JSON.stringify(manifest),
    "package-lock.json": JSON.stringify({ packages }),
    ...(installed && {
      "node_modules/.package-lock.json": JSON.stringify({ packages: installed }),
    }),
  });
}

const current = { "node_modules/zod": { version: "4.0.1" } };

test.each([
  ["everything is there", true, { dependencies }, current],
  ["nothing is installed", false, { dependencies }, undefined],
  ["a package is missing", false, { dependencies }, {}],
  [
    "the lockfile has moved on",
    false,
    { dependencies },
    { "node_modules/zod": { version: "4.0.0" } },
  ],
  [
    "package.json has a new dependency",
    false,
    { dependencies: { ...dependencies, a: "1" } },
    current,
  ],
])("when %s, installed is %s", (_case, expected, manifest, installed) => {
  expect(isInstalled(project(manifest, installed))).toBe(expected);
});

test("a server may go without the development dependencies", () => {
  const withTool = { ...locked, "node_modules/tool": { version: "1.0.0", dev: true } };
  const server = project({ dependencies }, current, withTool);
  expect([isInstalled(server, false), isInstalled(server, true)]).toEqual([true, false]);
});
