// About twenty requests, as a visitor with no account.
import { randomUUID } from "node:crypto";
import { limits } from "@/lib/rate-limit/service";
import { type Finding, fail, ok, orElse } from "../support/checks";

const expectedHeaders: [name: string, needs: string, holds: (value: string) => boolean][] = [
  [
    "Strict-Transport-Security",
    "a max-age of half a year or more",
    (value) => Number(/max-age=(\d+)/.exec(value)?.[1]) >= 180 * 86_400,
  ],
  [
    "Content-Security-Policy",
    "default-src, base-uri and frame-ancestors, and no unsafe-eval",
    (value) =>
      ["default-src", "base-uri", "frame-ancestors"].every((part) => value.includes(part)) &&
      !value.includes("'unsafe-eval'"),
  ],
  ["X-Content-Type-Options", "nosniff", (value) => value === "nosniff"],
  [
    "Referrer-Policy",
    "a policy that keeps paths private",
    (value) => /origin$|^no-referrer$/.test(value),
  ],
];

export function isAnswering(origin: string): Promise<boolean> {
  return ask(`${origin}/api/health`).then(
    () => true,
    () => false,
  );
}

export async function checkHeaders(origin: string): Promise<Finding[]> {
  const cure =
    "Restore it in next.config.ts, or in the proxy that changes it. Scan a production build, not npm run dev";
  const problems: Finding[] = [];
  for (const path of ["/", "/sign-in", "/api/health"]) {
    const { headers } = await ask(origin + path);
    const unmet = expectedHeaders.filter(([name, , holds]) => !holds(headers.get(name) ?? ""));
    problems.push(...unmet.map(([name, needs]) => fail(`${path}: ${name} needs ${needs}`, cure)));
  }
  return orElse(problems, `HSTS, CSP and the rest are set at ${origin}`);
}

/** Signing out and beginning a passkey's sign-in both set cookies, and need no account. */
export async function checkCookies(origin: string): Promise<Finding[]> {
  const cookies: string[] = [];
  for (const path of ["sign-out", "passkey/options"])
    cookies.push(...(await post(`${origin}/api/auth/${path}`, {})).headers.getSetCookie());
  const ofSessions = cookies.filter((cookie) => /^[^=]*better-auth/.test(cookie));
  if (ofSessions.length === 0)
    return [fail("It set no session cookie to look at", "Check that /api/auth reaches the app")];

  const isLocal = /^http:\/\/(localhost|127\.0\.0\.1)(:|$)/.test(origin);
  const flags = ["HttpOnly", "SameSite=(Lax|Strict)", ...(isLocal ? [] : ["Secure"])];
  const problems = ofSessions.flatMap((cookie) =>
    flags
      .filter((flag) => !new RegExp(`;\\s*${flag}\\s*(;|$)`, "i").test(cookie))
      .map((flag) =>
        fail(
          `${cookie.split("=")[0]} lacks ${flag}`,
          "Set APP_URL to the https:// address, and let no proxy rewrite cookies",
        ),
      ),
  );
  return orElse(
    problems,
    isLocal ? "HttpOnly and SameSite. Secure comes with https" : "Secure, HttpOnly and SameSite",
  );
}

/** Each attempt claims another address, which an instance that is set up right does not believe. */
export async function checkRateLimit(origin: string): Promise<Finding[]> {
  const guess = { email: `scan-${randomUUID()}@example.com`, password: randomUUID() };
  const attempts = limits["sign-in"].pair + 1;
  for (let attempt = 1; attempt <= attempts; attempt++) {
    const claimed = { "x-forwarded-for": `192.0.2.${attempt}` };
    const { status } = await post(`${origin}/api/auth/sign-in/email`, guess, claimed);
    if (status === 429) return [ok(`Attempt ${attempt} at a password is refused`)];
    if (status >= 500) return [fail(`Signing in answers ${status}`, "Run npm run doctor there")];
  }
  const cure = "Set TRUSTED_PROXIES to the number of your proxies that append to X-Forwarded-For";
  return [fail(`${attempts} attempts at a password went unrefused`, cure)];
}

function post(url: string, body: object, headers = {}): Promise<Response> {
  return ask(url, {
    method: "POST",
    headers: { "content-type": "application/json", ...headers },
    body: JSON.stringify(body),
  });
}

async function ask(url: string, init?: RequestInit): Promise<Response> {
  const response = await fetch(url, {
    ...init,
    redirect: "manual",
    signal: AbortSignal.timeout(30_000),
  });
  await response.arrayBuffer();
  return response;
}
