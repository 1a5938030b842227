import { isAPIError } from "better-auth/api";
import type { UserActor } from "@/lib/core/context";
import { AppError, toAppError } from "@/lib/core/errors";
import { invalidInput, parse } from "@/lib/core/input";
import { auth } from "./better-auth";
import { signInSchema, signUpSchema } from "./schemas";

/** The `Set-Cookie` headers that the caller must pass on to the browser. */
export type SetCookies = string[];

/** Reads the database every time, so a revoked session or a changed role counts at once. */
export async function findSignedInUser(headers: Headers): Promise<UserActor | undefined> {
  const session = await auth().api.getSession({ headers }).catch(rethrow);
  if (!session) return undefined;
  const { id, name, email, role } = session.user;
  return { type: "user", id, name, email, siteRole: role };
}

export async function signUp(headers: Headers, input: unknown): Promise<SetCookies> {
  const body = parse(signUpSchema, input);
  return cookiesFrom(auth().api.signUpEmail({ headers, body, returnHeaders: true }));
}

export async function signIn(headers: Headers, input: unknown): Promise<SetCookies> {
  const body = parse(signInSchema, input);
  return cookiesFrom(auth().api.signInEmail({ headers, body, returnHeaders: true }));
}

export function signOut(headers: Headers): Promise<SetCookies> {
  return cookiesFrom(auth().api.signOut({ headers, returnHeaders: true }));
}

async function cookiesFrom(call: Promise<{ headers: Headers }>): Promise<SetCookies> {
  return (await call.catch(rethrow)).headers.getSetCookie();
}

function rethrow(error: unknown): never {
  if (!isAPIError(error)) throw toAppError(error);

  switch (error.body?.code) {
    case "INVALID_EMAIL_OR_PASSWORD":
      throw new AppError("unauthenticated", "The email address or the password is wrong.");
    case "USER_ALREADY_EXISTS_USE_ANOTHER_EMAIL":
      throw invalidInput({ email: "This address already has an account. Sign in instead." });
    default:
      throw error.statusCode < 500
        ? new AppError("bad_request", `${error.message}.`)
        : toAppError(error.cause ?? error);
  }
}
