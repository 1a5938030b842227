const home = "/dashboard";
const base = "http://app.invalid";

export function signInPath(returnTo: string | null): string {
  return returnTo && returnTo !== home
    ? `/sign-in?next=${encodeURIComponent(returnTo)}`
    : "/sign-in";
}

/**
 * Where to go after signing in: the `next` in the page's address if it stays on our origin, else the
 * dashboard. A form is posted to its page's address, so the static page need not read it.
 */
export function returnAddress(pagePath: string | null): string {
  const next = new URLSearchParams(pagePath?.replace(/^[^?]*/, "")).get("next");
  if (!next?.startsWith("/") || !URL.canParse(next, base)) return home;
  // Parsed as a browser would, since `//host`, `/\host` and `/.//host` all lead elsewhere.
  const { origin, pathname, search } = new URL(next, base);
  return origin === base && !pathname.startsWith("//") ? pathname + search : home;
}
