// The forms of signing in post here, as programs do, and not to server actions: an action cannot
// answer 429. Better Auth's own endpoints are not served, as each would be a way around our rules.
import { seeOther } from "./route";
import "server-only";
import { requestMagicLink, requestPasswordReset } from "@/lib/auth/links/request-service";
import { confirmEmail, resetPassword, signInWithLink } from "@/lib/auth/links/service";
import { beginOAuthSignIn, finishOAuth } from "@/lib/auth/oauth/service";
import { beginPasskeySignIn, signInWithPasskey } from "@/lib/auth/passkeys/service";
import type { Step } from "@/lib/auth/schemas";
import { signIn, signUp } from "@/lib/auth/service";
import { signOut, stopImpersonating } from "@/lib/auth/sessions/service";
import { answerChallenge } from "@/lib/auth/two-factor/service";
import type { Visit } from "@/lib/core/context";
import { notFoundError } from "@/lib/core/errors";
import { drainJobsAfterResponse } from "./after";
import { applyCookies, setNotice } from "./cookies";
import { isRead, readFields, requireSameOrigin, wantsPage } from "./request";
import { currentVisit } from "./viewer";

const endpoints: Record<string, (visit: Visit, input: unknown) => Promise<Step>> = {
  "POST sign-up/email": signUp,
  "POST sign-in/email": signIn,
  "POST sign-out": signOut,
  "POST stop-impersonating": stopImpersonating,
  "POST two-factor/verify": answerChallenge,
  "POST verify-email": confirmEmail,
  "POST request-password-reset": requestPasswordReset,
  "POST reset-password": resetPassword,
  "POST sign-in/magic-link": requestMagicLink,
  "POST magic-link/verify": signInWithLink,
  "POST sign-in/social": beginOAuthSignIn,
  "GET callback/github": (visit, query) => finishOAuth(visit, "github", query),
  "GET callback/google": (visit, query) => finishOAuth(visit, "google", query),
  "POST passkey/options": beginPasskeySignIn,
  "POST sign-in/passkey": signInWithPasskey,
};

export async function handleAuthRequest(request: Request): Promise<Response> {
  const { pathname, searchParams } = new URL(request.url);
  const handle = endpoints[`${request.method} ${pathname.replace("/api/auth/", "")}`];
  if (!handle) throw notFoundError("endpoint");

  // A browser sends Origin with every POST. A program need not, as long as it sends no cookie.
  if (!isRead(request) && (request.headers.has("origin") || request.headers.has("cookie")))
    requireSameOrigin(request);
  // A first sign-in through a provider queues a mail, though it is a GET.
  if (isRead(request)) drainJobsAfterResponse();

  const input = isRead(request) ? Object.fromEntries(searchParams) : await readFields(request);
  const { redirectTo, cookies = [], notice, body } = await handle(await currentVisit(), input);
  await applyCookies(cookies);
  if (notice) await setNotice(notice);

  return redirectTo && (isRead(request) || wantsPage(request))
    ? seeOther(redirectTo)
    : Response.json({ redirectTo, ...body });
}
