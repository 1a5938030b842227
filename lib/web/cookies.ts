import "server-only";
import { parseSetCookieHeader, toCookieOptions } from "better-auth/cookies";
import { cookies } from "next/headers";
import type { SetCookies } from "@/lib/auth/service";

/** Passes the cookies of a sign-in or sign-out on to the browser. */
export async function applyCookies(setCookies: SetCookies): Promise<void> {
  const store = await cookies();
  for (const [name, cookie] of setCookies.flatMap((header) => [...parseSetCookieHeader(header)])) {
    store.set(name, cookie.value, toCookieOptions(cookie));
  }
}
