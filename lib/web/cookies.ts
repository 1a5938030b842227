import "server-only";
import { parseSetCookieHeader, toCookieOptions } from "better-auth/cookies";
import { cookies } from "next/headers";
import { usesSecureCookies } from "@/lib/auth/cookies";
import type { SetCookies } from "@/lib/auth/schemas";
import { noticeCookie } from "./cookie-names";

/** Passes the cookies of a sign-in or sign-out on to the browser. */
export async function applyCookies(setCookies: SetCookies): Promise<void> {
  const store = await cookies();
  for (const [name, cookie] of setCookies.flatMap((header) => [...parseSetCookieHeader(header)])) {
    store.set(name, cookie.value, toCookieOptions(cookie));
  }
}

/** Shown as a toast. A cookie, because it has to survive a redirect, and one that a script reads. */
export async function setNotice(notice: string): Promise<void> {
  (await cookies()).set(noticeCookie, notice, {
    maxAge: 30,
    sameSite: "lax",
    secure: usesSecureCookies(),
  });
}
