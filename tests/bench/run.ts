// `npm run bench -- [parts] [--rows N]`. docs/performance.md says what each part measures.
import os from "node:os";
import { parseArgs } from "node:util";
import { CommandError, progress } from "@/scripts/support/command";
import { cpu } from "./cpu";
import { openLab } from "./lab";
import { memory } from "./memory";
import { network } from "./network";
import { pages } from "./pages";
import { phone } from "./phone";
import { profile } from "./profile";
import { scale } from "./scale";
import { start } from "./start";
import { writes } from "./writes";

const parts = { pages, cpu, profile, scale, memory, writes, network, phone, start };

export default async function bench(args) {
  const options = { rows: { type: "string", default: "1000000" } };
  const { values, positionals } = parseArgs({ args, options, allowPositionals: true });
  const rows = Number(values.rows);
  if (!Number.isInteger(rows) || rows < 100_000 || rows > 10_000_000)
    throw new CommandError("--rows must be a whole number from 100000 to 10000000.");
  const unknown = positionals.find((name) => !Object.hasOwn(parts, name));
  if (unknown)
    throw new CommandError(
      `There is no part "${unknown}". Choose from: ${Object.keys(parts).join(", ")}.`,
    );

  const chosen = positionals.length > 0 ? positionals : Object.keys(parts);
  const lab = await openLab({ rows, cold: chosen.includes("start") });
  const results = [];
  for (const name of chosen) {
    progress(`Measuring: ${name}`);
    results.push(...(await parts[name](lab)));
    await lab.stopServers();
  }

  const processors = os.cpus();
  console.log(
    `\n${processors.length} × ${processors[0].model}, ${Math.round(os.totalmem() / 2 ** 30)} GiB, Node ${process.versions.node}, PostgreSQL ${lab.version}\n`,
  );
  printTable([
    ["Measure", "Result", "Target", "Met"],
    ...results.map(({ measure, result, target = "", met }) => [
      measure,
      result,
      target,
      target && (met ? "yes" : "**no**"),
    ]),
  ]);
}

function printTable([head, ...body]) {
  const widths = head.map((_, n) => Math.max(...[head, ...body].map((row) => row[n].length)));
  for (const row of [head, widths.map((width) => "-".repeat(width)), ...body])
    console.log(`| ${row.map((cell, n) => cell.padEnd(widths[n])).join(" | ")} |`);
}
