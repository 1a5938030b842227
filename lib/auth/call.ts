import { isAPIError } from "better-auth/api";
import type { Visit } from "@/lib/core/context";
import { AppError, toAppError } from "@/lib/core/errors";
import { invalidInput } from "@/lib/core/input";
import { addressHeader, auth } from "./better-auth";
import type { SetCookies } from "./schemas";

type Api = ReturnType<typeof auth>["api"];

/** Calls Better Auth on behalf of a request, and turns its refusals into ours. */
export async function callAuth<Result>(
  visit: Visit,
  call: (
    api: Api,
    request: { headers: Headers; returnHeaders: true },
  ) => Promise<{ headers: Headers; response: Result }>,
): Promise<{ cookies: SetCookies; result: Result }> {
  try {
    const { headers, response } = await call(auth().api, {
      headers: authHeaders(visit),
      returnHeaders: true,
    });
    return { cookies: headers?.getSetCookie() ?? [], result: response };
  } catch (error) {
    throw translate(error);
  }
}

export function authHeaders({ headers, client }: Visit): Headers {
  const cookie = headers.get("cookie") ?? "";
  return new Headers({
    cookie,
    "user-agent": client.userAgent ?? "",
    [addressHeader]: client.address,
  });
}

/** The request that the browser would send next, given a response's cookies and no others. */
export function withCookies(visit: Visit, cookies: SetCookies): Visit {
  const latest = new Map(cookies.map((header) => [header.split("=")[0], header.split(";")[0]]));
  return { ...visit, headers: new Headers({ cookie: [...latest.values()].join("; ") }) };
}

function translate(error: unknown): AppError {
  if (!isAPIError(error)) return toAppError(error);

  switch (error.body?.code) {
    case "INVALID_EMAIL_OR_PASSWORD":
      return wrongPassword();
    case "USER_ALREADY_EXISTS_USE_ANOTHER_EMAIL":
      return invalidInput({ email: "This address already has an account. Sign in instead." });
    case "INVALID_PASSWORD":
      return invalidInput({ password: "This is not your password." });
    case "INVALID_CODE":
    case "INVALID_BACKUP_CODE":
      return wrongCode();
    case "INVALID_TWO_FACTOR_COOKIE":
    case "TOO_MANY_ATTEMPTS_REQUEST_NEW_CODE":
      return challengeEnded();
    case "PASSKEY_NOT_FOUND":
      return new AppError("unauthenticated", "This passkey belongs to no account here.");
    default:
      return error.statusCode < 500
        ? new AppError("bad_request", `${error.message}.`)
        : toAppError(error.cause ?? error);
  }
}

export function challengeEnded(): AppError {
  return new AppError("unauthenticated", "That took too long, or too many tries. Sign in again.");
}

export function wrongPassword(): AppError {
  return new AppError("unauthenticated", "The email address or the password is wrong.");
}

export function wrongCode(): AppError {
  return invalidInput({ code: "This code is wrong, or was used already." });
}
