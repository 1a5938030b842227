// Accounts made through the real sign-up, for tests of signing in.
import { users } from "@slipway/db/schema";
import { eq } from "drizzle-orm";
import { confirmEmail } from "@/lib/auth/links/service";
import { signUp } from "@/lib/auth/service";
import { findViewer } from "@/lib/auth/sessions/service";
import { beginTwoFactor, confirmTwoFactor } from "@/lib/auth/two-factor/service";
import { drainJobs } from "@/lib/jobs/drain";
import { aVisit, db, unique } from "./fixtures";
import { mailTo, tokenIn } from "./inbox";
import { totp } from "./totp";

export const password = "correct horse";

export const receive = (address, subject, count = 1) =>
  mailTo(address, subject, { count, nudge: drainJobs });

export const viewerOf = ({ cookies }) => findViewer(aVisit(cookies));

export async function anAccount({ confirmed = true } = {}) {
  const email = `${unique()}@example.com`;
  const { cookies } = await signUp(aVisit(), { name: "Test User", email, password });
  if (confirmed)
    await confirmEmail(aVisit(cookies), { token: tokenIn(await receive(email, "Confirm")) });
  const viewer = await viewerOf({ cookies });
  return { email, cookies, viewer, id: viewer.actor.id };
}

export async function withTwoFactor(account) {
  const { totpURI, backupCodes } = await beginTwoFactor(account.viewer, { password });
  const secret = new URL(totpURI).searchParams.get("secret");
  const cookies = await confirmTwoFactor(account.viewer, { code: totp(secret) });
  return { ...account, cookies, viewer: await viewerOf({ cookies }), secret, backupCodes };
}

/** Two-factor on an address that was never confirmed, as on a site that had no mail at the time. */
export async function anUnconfirmedAccountWithTwoFactor() {
  const account = await withTwoFactor(await anAccount());
  await db.update(users).set({ emailVerified: false }).where(eq(users.id, account.id));
  return account;
}
