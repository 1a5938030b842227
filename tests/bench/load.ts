// Requests on loopback, always a fixed number of them.
import { once } from "node:events";
import { Agent, request } from "node:http";
import { pageFailure } from "../support/page-cost";

// Shorter than the server's own, so that no request meets a connection that is being closed.
const agent = new Agent({ keepAlive: true, timeout: 2000 });

/** Answers with the milliseconds to its last byte. Throws unless it succeeds. */
export async function send(
  { origin },
  path,
  { method = "GET", body = undefined, ...headers } = {},
) {
  const began = performance.now();
  const url = origin.replace("localhost", "127.0.0.1") + path;
  const sent = request(url, { agent, method, headers, signal: AbortSignal.timeout(900_000) });
  const [response] = await once(sent.end(body), "response");
  await once(response.resume(), "end");
  if (response.statusCode >= 300) throw new Error(`${path} answered ${response.statusCode}.`);
  return performance.now() - began;
}

/** Answers with the seconds that it took. */
export async function repeat(count, clients, task) {
  const began = performance.now();
  let next = 0;
  await Promise.all(
    Array.from({ length: clients }, async () => {
      while (next < count) await task(next++);
    }),
  );
  return (performance.now() - began) / 1000;
}

/** Takes each measure in turn, over and over, so that a busy moment of the machine falls on all. */
export async function interleave(rounds, measures) {
  const taken = measures.map(() => []);
  for (let round = 0; round < rounds; round++)
    for (const [n, measure] of measures.entries()) taken[n].push(await measure());
  return taken;
}

export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

export const shown = (value, digits = 1) =>
  value.toLocaleString("en", { minimumFractionDigits: digits, maximumFractionDigits: digits });

/** A page streams its failures with status 200, so each is read once before it is timed. */
export async function requireWorking({ origin }, path, headers = {}) {
  const response = await fetch(origin + path, { headers, redirect: "manual" });
  const text = await response.text();
  if (!response.ok || pageFailure.test(text))
    throw new Error(`${path} does not work (${response.status}).`);
}
