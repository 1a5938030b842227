import { getSessionCookie } from "better-auth/cookies";
import { env } from "@/lib/core/env";

/** Browsers share cookies between ports, so two clones on one machine would sign each other out. */
export function cookiePrefix(): string {
  const { port } = new URL(env().APP_URL);
  return port ? `better-auth-${port}` : "better-auth";
}

/** A hint only: the session behind the cookie may be gone. */
export function hasSessionCookie(headers: Headers): boolean {
  return getSessionCookie(headers, { cookiePrefix: cookiePrefix() }) !== null;
}
