import { setTimeout as sleep } from "node:timers/promises";
import { startTool } from "@/scripts/support/tools";
import { withProbe } from "./lab";
import { repeat, requireWorking, send, shown } from "./load";

const mostMB = 450;
// "No growth", with room for when the garbage collector happens to run.
const noise = 1.15;

export async function memory(lab) {
  const app = await lab.serve(lab.large);
  const paths = ["/", "/w/bulk/items", "/api/v1/workspaces/bulk/items", "/w/bulk", "/w/bulk/audit"];
  for (const path of paths) await requireWorking(app, path, app.owner);
  await repeat(2500, 32, (n) => send(app, paths[n % paths.length], app.owner));
  const { peakMB } = await app.usage();
  const results = [
    {
      measure: "Peak memory: 32 clients on five pages",
      result: `${shown(peakMB, 0)} MB`,
      target: `${mostMB} MB`,
      met: peakMB < mostMB,
    },
  ];

  for (const [name, task] of Object.entries({ exporting, verifying })) {
    await lab.stopServers();
    const smaller = await task(lab, lab.medium);
    const began = performance.now();
    const larger = await task(lab, lab.large);
    const seconds = (performance.now() - began) / 1000;
    results.push({
      measure: `Peak memory: ${name} ${shown(lab.large.rows, 0)} rows`,
      result: `${shown(larger, 0)} MB in ${shown(seconds, 0)} s (100,000 rows: ${shown(smaller, 0)} MB)`,
      target: `${mostMB} MB; 1.15 ×`,
      met: larger < mostMB && larger <= smaller * noise,
    });
  }
  return results;
}

async function exporting(lab, site) {
  const app = await lab.serve(site);
  await send(app, "/api/v1/workspaces/bulk/items/export", app.owner);
  return (await app.usage()).peakMB;
}

/** By the command, which runs the same service as the audit log's button. */
async function verifying(lab, { url }) {
  const { env, usage } = await withProbe(lab.variables(url, 3000));
  const { exited } = startTool("slipway", ["audit-verify", "bulk"], { env });
  let [code, peakMB] = [undefined, 0];
  while (code === undefined) {
    code = await Promise.race([exited, sleep(250)]);
    // It does not answer while it starts or ends.
    peakMB = Math.max(peakMB, (await usage().catch(() => ({ peakMB }))).peakMB);
  }
  if (code !== 0 || peakMB === 0) throw new Error("The chain could not be verified.");
  return peakMB;
}
