// The entry point of the npm scripts: `node scripts/run.mjs <name>` runs scripts/<name>.ts.
// Plain JavaScript with no dependencies, because it is what installs them.
import path from "node:path";
import { fileURLToPath } from "node:url";
import { installIfStale } from "./support/install.mjs";
import "./support/exit-with-parent.mjs";

const [major = 0, minor = 0] = process.versions.node.split(".").map(Number);
if (major < 20 || (major === 20 && minor < 19)) {
  console.error(`Node ${process.versions.node} is too old. Install Node 20.19 or later.`);
  process.exit(1);
}

process.chdir(path.join(fileURLToPath(import.meta.url), "..", ".."));
const [name = "", ...args] = process.argv.slice(2);
// A server is installed with `npm ci --omit=dev`, which is enough for the commands that it runs.
installIfStale(
  process.env.NODE_ENV !== "production" || /^(dev|preview|test|build\/.*)$/.test(name),
);

const { register } = await import("tsx/esm/api");
register();

const { runCommand } = await import("./support/command");
await runCommand(async () => (await import(`./${name}.ts`)).default(args));
