// Where the server's time goes, by package. The whole profile is kept for a browser's devtools.
import fs from "node:fs";
import { SourceMap } from "node:module";
import { fileURLToPath } from "node:url";
import { askProbe } from "../support/page-cost";
import { repeat, send, shown } from "./load";

export async function profile(lab) {
  const app = await lab.serve(lab.medium);
  const results = [];
  for (const [name, path, requests] of [
    ["item list", "/w/bulk/items", 150],
    ["REST item list", "/api/v1/workspaces/bulk/items", 1000],
  ]) {
    const load = () => repeat(requests, 8, () => send(app, path, app.owner));
    await load();
    await askProbe(app.probe, "startProfile");
    await load();
    const taken = await askProbe(app.probe, "stopProfile");
    fs.writeFileSync(`.data/bench-${name.replaceAll(" ", "-")}.cpuprofile`, JSON.stringify(taken));

    const largest = sharesOf(taken).slice(0, 6);
    results.push({
      measure: `Profile of Node: ${name}`,
      result: largest.map(([owner, share]) => `${owner} ${shown(share * 100, 0)}%`).join(", "),
    });
  }
  return results;
}

function sharesOf({ nodes }) {
  const samples = new Map();
  const busy = nodes.filter(({ callFrame }) => callFrame.functionName !== "(idle)");
  for (const { callFrame, hitCount } of busy) {
    const owner = ownerOf(callFrame);
    samples.set(owner, (samples.get(owner) ?? 0) + hitCount);
  }
  const total = busy.reduce((sum, { hitCount }) => sum + hitCount, 0);
  return [...samples].map(([owner, count]) => [owner, count / total]).sort((a, b) => b[1] - a[1]);
}

function ownerOf(frame) {
  if (frame.functionName === "(garbage collector)") return "garbage collection";
  if (/^node:.*async_/.test(frame.url)) return "Node's async hooks";
  if (/^write(v|Buffer|Utf8String)$/.test(frame.functionName)) return "socket writes";
  if (!frame.url || frame.url.startsWith("node:")) return "the rest of Node";
  const source = sourceOf(frame);
  // Drizzle's own source map leads out of its folder.
  if (source.includes("node_modules/src/")) return "drizzle-orm";
  const dependency = /.*node_modules\/((@[^/]+\/)?[^/]+)/.exec(source)?.[1];
  return dependency === "next" ? "Next.js and React" : (dependency ?? "our code");
}

const maps = new Map();

function sourceOf({ url, lineNumber, columnNumber }) {
  const file = `${url.startsWith("file:") ? fileURLToPath(url) : url}.map`;
  if (url.includes("node_modules/") || !fs.existsSync(file)) return url;
  if (!maps.has(file)) maps.set(file, new SourceMap(JSON.parse(fs.readFileSync(file, "utf8"))));
  return decodeURIComponent(
    maps.get(file).findEntry(lineNumber, columnNumber).originalSource ?? url,
  );
}
