import { env } from "@/lib/core/env";

/** How long a session lasts after it was last used. */
export const sessionSeconds = 7 * 24 * 60 * 60;

/** Browsers share cookies between ports, so two clones on one machine would sign each other out. */
export function cookiePrefix(): string {
  const { port } = new URL(env().APP_URL);
  return port ? `better-auth-${port}` : "better-auth";
}

export function usesSecureCookies(): boolean {
  return env().APP_URL.startsWith("https:");
}

/** The full name that Better Auth gives to one of its cookies. */
export function authCookie(name: "session_token" | "dont_remember" | "two_factor"): string {
  return `${usesSecureCookies() ? "__Secure-" : ""}${cookiePrefix()}.${name}`;
}
