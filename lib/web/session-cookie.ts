import type { NextRequest, NextResponse } from "next/server";
import { authCookie, cookiePrefix, sessionSeconds, usesSecureCookies } from "@/lib/auth/cookies";

/** A hint only: the session behind the cookie may be gone. */
export function hasSessionCookie(request: NextRequest): boolean {
  return Boolean(request.cookies.get(authCookie("session_token"))?.value);
}

/**
 * Using the app extends the session in the database, but a page cannot set a cookie, so the
 * browser would drop it after a week all the same. This renews it, once an hour.
 */
export function renewSessionCookie({ cookies }: NextRequest, response: NextResponse): void {
  const session = cookies.get(authCookie("session_token"));
  const marker = `${cookiePrefix()}.renewed`;
  if (!session || cookies.has(marker) || cookies.has(authCookie("dont_remember"))) return;

  const options = { httpOnly: true, sameSite: "lax", secure: usesSecureCookies() } as const;
  response.cookies.set(session.name, session.value, { ...options, maxAge: sessionSeconds });
  response.cookies.set(marker, "1", { ...options, maxAge: 60 * 60 });
}
