const home = "/dashboard";
const base = "http://app.invalid";

/** Where to go after signing in: `next` if it stays on our origin, else the dashboard. */
export function returnAddress(next: unknown): string {
  if (typeof next !== "string" || next.length > 2000) return home;
  if (!next.startsWith("/") || !URL.canParse(next, base)) return home;
  // Parsed as a browser would, since `//host`, `/\host` and `/.//host` all lead elsewhere.
  const { origin, pathname, search } = new URL(next, base);
  return origin === base && !pathname.startsWith("//") ? pathname + search : home;
}

/** A page's address, carrying the return address along. */
export function withReturn(path: string, next: unknown): string {
  const address = returnAddress(next);
  if (address === home) return path;
  return `${path}${path.includes("?") ? "&" : "?"}next=${encodeURIComponent(address)}`;
}
