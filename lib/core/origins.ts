import { buildAddress, type Env, env, isBuilding } from "./env";

/**
 * The origins that the app is served from: APP_URL, this deployment's own Vercel hosts (never
 * `*.vercel.app`, which is anybody's), and on a laptop both names of the loopback address.
 */
export function appOrigins({ APP_URL, VERCEL_URL, VERCEL_BRANCH_URL }: Env = env()): string[] {
  const { protocol, hostname, port } = new URL(APP_URL);
  const loopback = ["localhost", "127.0.0.1"];
  const others = loopback.includes(hostname)
    ? loopback.map((host) => new URL(`${protocol}//${host}:${port}`).origin)
    : [VERCEL_URL, VERCEL_BRANCH_URL].filter(Boolean).map((host) => `https://${host}`);
  return [...new Set([APP_URL, ...others])];
}

/** An address for a mail. It is never made from the request's Host header, which the sender chooses. */
export function absoluteUrl(path: string): string {
  return env().APP_URL + path;
}

/** For a static page. One that was built without APP_URL gets the right one when it is first renewed. */
export function siteOrigin(): string {
  return isBuilding() ? (buildAddress() ?? "http://localhost:3000") : env().APP_URL;
}
