// Loaded into a server with --import. It answers on PROBE_PORT with what the process has used.
import { subscribe, unsubscribe } from "node:diagnostics_channel";
import { createServer } from "node:http";
import { Session } from "node:inspector/promises";

const channel = "tracing:postgres:query:start";
const inspector = new Session();
let statements = new Map();
let peakBytes = 0;

function note({ query }) {
  const id = globalThis.slipwayRequestId?.getStore();
  statements.set(id, [...(statements.get(id) ?? []), query]);
}
const sampleMemory = () => {
  peakBytes = Math.max(peakBytes, process.memoryUsage.rss());
};

const answers = {
  /** The peak is since it was last asked. */
  usage() {
    sampleMemory();
    const { user, system } = process.cpuUsage();
    const usage = { cpuMs: (user + system) / 1000, peakMB: peakBytes / 1e6 };
    peakBytes = 0;
    return usage;
  },
  watch() {
    answers.unwatch();
    subscribe(channel, note);
  },
  unwatch() {
    unsubscribe(channel, note);
    statements = new Map();
  },
  statements: (requestId) => statements.get(requestId) ?? [],
  async startProfile() {
    inspector.connect();
    await inspector.post("Profiler.enable");
    await inspector.post("Profiler.start");
  },
  async stopProfile() {
    const { profile } = await inspector.post("Profiler.stop");
    inspector.disconnect();
    return profile;
  },
};

const { PROBE_PORT } = process.env;
// The processes that this one starts leave the port alone.
delete process.env.PROBE_PORT;
if (PROBE_PORT) {
  setInterval(sampleMemory, 100).unref();
  createServer(async (request, response) => {
    const [, name, argument] = request.url.split("/");
    response.setHeader("connection", "close");
    response.end(JSON.stringify((await answers[name](argument)) ?? null));
  })
    .listen(Number(PROBE_PORT), "127.0.0.1")
    .unref();
}
