import { randomUUID } from "node:crypto";
import { subscribe } from "node:diagnostics_channel";
import type { IncomingMessage } from "node:http";
import { isIP, isIPv6 } from "node:net";
import { env } from "./env";

// Global, because Next.js bundles this module once for start-up and again for the routes.
const shared: typeof globalThis & { slipwayPeerHeader?: string } = globalThis;

/**
 * Next.js passes on a client's own X-Forwarded-For and hides the socket. This notes the socket's
 * address on each request, in a header whose name no client can know.
 */
export function notePeerAddresses(): void {
  if (shared.slipwayPeerHeader) return;
  const header = `x-peer-${randomUUID()}`;
  shared.slipwayPeerHeader = header;
  subscribe("http.server.request.start", (message) => {
    const { request } = message as { request: IncomingMessage };
    request.headers[header] = request.socket.remoteAddress;
  });
}

/** Each proxy appends the address that it saw. Whatever stands further left, the client wrote. */
export function clientAddress(
  headers: Headers,
  trustedProxies = env().TRUSTED_PROXIES ?? (env().VERCEL ? 1 : 0),
): string {
  const forwarded = headers.get("x-forwarded-for")?.split(",") ?? [];
  const peer = shared.slipwayPeerHeader && headers.get(shared.slipwayPeerHeader);
  const seen = (trustedProxies > 0 && forwarded.at(-trustedProxies)) || peer || "";

  // Some proxies add a port, and a dual-stack socket writes IPv4 as ::ffff:1.2.3.4.
  const address = seen
    .trim()
    .replace(/^\[(.*)\](?::\d+)?$|^(?:::ffff:)?([\d.]+)(?::\d+)?$/, "$1$2");
  return isIP(address) ? address : "unknown";
}

/** One customer of an IPv6 network has a whole /64 to choose addresses from. */
export function networkOf(address: string): string {
  if (!isIPv6(address)) return address;
  const [head = [], tail = []] = address.split("::").map((half) => half.split(":").filter(Boolean));
  const groups = [...head, ...Array<string>(8 - head.length - tail.length).fill("0"), ...tail];
  return groups
    .slice(0, 4)
    .map((group) => Number.parseInt(group, 16).toString(16))
    .join(":");
}
