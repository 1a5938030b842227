// What a page costs on any machine. The tests hold it to the budgets, and the benchmark reports it.
import { gzipSync } from "node:zlib";

export const budgets = { queries: 6, publicKB: 155, signInKB: 160, signedInKB: 190 };

/** What a page streams in its place, with status 200. */
export const pageFailure =
  /This page could not load|This address is not valid|You do not have access|NEXT_HTTP_ERROR|NEXT_REDIRECT/;

const transactionControl = /^(begin|commit|rollback|set transaction|select set_config\('role')/;

export async function askProbe(port, question) {
  return (await fetch(`http://127.0.0.1:${port}/${question}`)).json();
}

/** The probe must have been told to watch. */
export async function fetchWithQueries(probePort, url, headers = {}) {
  const response = await fetch(url, { headers, redirect: "manual" });
  const html = await response.text();
  const sent = await askProbe(probePort, `statements/${response.headers.get("x-request-id")}`);
  const queries = sent.filter((statement) => !transactionControl.test(statement));
  return { response, html, sent, queries };
}

const scripts = new Map();

/** All that the page names, in its HTML or in the data that is streamed into it. */
export async function scriptsOf(origin, html) {
  const names = new Set(
    html.replace(/<script[^>]*noModule[^>]*>/g, "").match(/static\/chunks\/[^"\\]+\.js/g),
  );
  for (const name of [...names].filter((one) => !scripts.has(one))) {
    const source = await (await fetch(`${origin}/_next/${name}`)).text();
    scripts.set(name, { source, bytes: gzipSync(source).length });
  }
  const all = [...names].map((name) => scripts.get(name));
  return {
    sources: all.map(({ source }) => source),
    kB: all.reduce((sum, { bytes }) => sum + bytes, 0) / 1000,
  };
}
