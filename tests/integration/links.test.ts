import { emailLinks, users, verifications } from "@slipway/db/schema";
import { eq, sql } from "drizzle-orm";
import { describe, expect, test } from "vitest";
import { changePassword } from "@/lib/auth/credentials/service";
import {
  requestEmailChange,
  requestMagicLink,
  requestPasswordReset,
} from "@/lib/auth/links/request-service";
import { confirmEmail, peekLink, resetPassword, signInWithLink } from "@/lib/auth/links/service";
import { signIn } from "@/lib/auth/service";
import {
  answerChallenge,
  beginTwoFactor,
  disableTwoFactor,
  replaceBackupCodes,
} from "@/lib/auth/two-factor/service";
import { drainJobs } from "@/lib/jobs/drain";
import { anAccount, password, receive, viewerOf, withTwoFactor } from "../support/accounts";
import { aVisit, db, eventsOf, failureOf, unique } from "../support/fixtures";
import { mailsTo, tokenIn } from "../support/inbox";
import { totp } from "../support/totp";

const newPassword = "a brand new one";

async function resetToken({ email }) {
  await requestPasswordReset(aVisit(), { email });
  return tokenIn(await receive(email, "Reset"));
}

async function magicToken({ email }) {
  await requestMagicLink(aVisit(), { email });
  return tokenIn(await receive(email, "Sign in"));
}

async function changeToken({ viewer }, email = `${unique()}@example.com`) {
  await requestEmailChange(viewer, { email });
  return tokenIn(await receive(email, "Confirm"));
}

const kinds = {
  verify: [async ({ email }) => tokenIn(await receive(email, "Confirm")), confirmEmail],
  "change-email": [changeToken, confirmEmail],
  reset: [resetToken, resetPassword],
  "magic-link": [magicToken, signInWithLink],
};

describe.each(Object.entries(kinds))("a %s link", (purpose, [getToken, consume]) => {
  const open = (token) => consume(aVisit(), { token, password: newPassword });

  test("is stored hashed, survives a look, and works once however many try", async () => {
    const token = await getToken(await anAccount({ confirmed: purpose !== "verify" }));

    const stored = [
      await db.select().from(emailLinks),
      await db.execute(sql`select payload from graphile_worker._private_jobs`),
    ];
    expect(JSON.stringify(stored)).not.toContain(token);
    expect(await peekLink(aVisit(), token, [purpose])).toContain("@example.com");

    const results = await Promise.allSettled([1, 2, 3, 4].map(() => open(token)));
    expect(results.map((result) => result.reason?.status ?? 200).sort()).toEqual([
      200, 400, 400, 400,
    ]);
    expect(await peekLink(aVisit(), token, [purpose])).toBeUndefined();
  });

  test("does nothing for another purpose, or once it has expired", async () => {
    const account = await anAccount({ confirmed: purpose !== "verify" });
    const token = await getToken(account);
    const otherUse = purpose === "reset" ? signInWithLink : resetPassword;
    expect((await failureOf(otherUse(aVisit(), { token, password: newPassword }))).status).toBe(
      400,
    );

    await db
      .update(emailLinks)
      .set({ expiresAt: new Date(Date.now() - 1000) })
      .where(eq(emailLinks.userId, account.id));
    expect((await failureOf(open(token))).message).toContain("expired");
  });
});

test.each([requestPasswordReset, requestMagicLink])(
  "$name answers alike for an unknown address, and sends it nothing",
  async (request) => {
    const [{ email }, unknown] = [await anAccount(), `${unique()}@example.com`];
    expect(await request(aVisit(), { email: unknown })).toEqual(await request(aVisit(), { email }));

    await receive(email, request === requestMagicLink ? "Sign in" : "Reset");
    await drainJobs();
    expect(await mailsTo(unknown)).toEqual([]);
  },
);

test("a reset ends every session, every other link and a pending change of address", async () => {
  const account = await anAccount();
  const [magic, change] = [await magicToken(account), await changeToken(account)];

  expect(
    (await resetPassword(aVisit(), { token: await resetToken(account), password: newPassword }))
      .cookies,
  ).toBeUndefined();

  expect(await viewerOf(account)).toBeUndefined();
  await failureOf(signInWithLink(aVisit(), { token: magic }));
  await failureOf(confirmEmail(aVisit(), { token: change }));
  await failureOf(signIn(aVisit(), { ...account, password }));
  await signIn(aVisit(), { ...account, password: newPassword });
  expect((await eventsOf(account.id)).map(({ type }) => type)).toEqual(
    expect.arrayContaining(["reset_requested", "reset_completed"]),
  );
});

test("whoever signed up with another person's address is shut out when that person arrives", async () => {
  const squatter = await anAccount({ confirmed: false });

  const owner = await signInWithLink(aVisit(), { token: await magicToken(squatter) });

  expect((await viewerOf(owner)).settings.emailVerified).toBe(true);
  expect(await viewerOf(squatter)).toBeUndefined();
  await failureOf(signIn(aVisit(), { ...squatter, password }));
  await changePassword(await viewerOf(owner), { newPassword });
});

describe("changing the address", () => {
  test("takes effect on confirming, tells the old address, and ends its links", async () => {
    const account = await anAccount();
    const [reset, email] = [await resetToken(account), `${unique()}@example.com`];
    const token = await changeToken(account, email);
    expect((await viewerOf(account)).actor.email).toBe(account.email);

    await confirmEmail(aVisit(), { token });

    expect((await viewerOf(account)).actor.email).toBe(email);
    expect((await receive(account.email, "was changed")).text).toContain(email);
    await failureOf(resetPassword(aVisit(), { token: reset, password: newPassword }));
  });

  test("to one that has an account fails only when the link is opened", async () => {
    const [account, taken] = [await anAccount(), await anAccount()];
    await requestEmailChange(account.viewer, { email: taken.email });
    const token = tokenIn(await receive(taken.email, "Confirm", 2));

    expect((await failureOf(confirmEmail(aVisit(), { token }))).message).toBe(
      "This email is already in use.",
    );
    expect(await db.$count(users, eq(users.email, account.email))).toBe(1);
  });
});

describe("two-factor", () => {
  const answer = ({ cookies }, code) => answerChallenge(aVisit(cookies), { code });
  const challenge = (account) => signIn(aVisit(), { email: account.email, password });

  test.each([
    ["a password", challenge],
    [
      "a magic link",
      async (account) => signInWithLink(aVisit(), { token: await magicToken(account) }),
    ],
  ])("is asked for after %s", async (_way, begin) => {
    const account = await withTwoFactor(await anAccount());

    const step = await begin(account);
    expect([step.redirectTo, await viewerOf(step)]).toEqual(["/two-factor", undefined]);
    const [, identifier] = /two_factor=([^.]+)/.exec(step.cookies.join());
    expect(JSON.stringify(await db.select().from(verifications))).not.toContain(identifier);

    expect((await failureOf(answer(step, "12345"))).fields).toHaveProperty("code");
    expect((await viewerOf(await answer(step, totp(account.secret, 1)))).actor.id).toBe(account.id);
  });

  test("is not switched off by a link to an address that was never confirmed", async () => {
    const account = await withTwoFactor(await anAccount({ confirmed: false }));
    expect((await signInWithLink(aVisit(), { token: await magicToken(account) })).redirectTo).toBe(
      "/two-factor",
    );
  });

  test("takes each code and each backup code once", async () => {
    const account = await withTwoFactor(await anAccount());
    for (const code of [totp(account.secret, 1), account.backupCodes[0]]) {
      await answer(await challenge(account), code);
      expect((await failureOf(answer(await challenge(account), code))).fields).toHaveProperty(
        "code",
      );
    }

    const [fresh] = await replaceBackupCodes(account.viewer, { password });
    await failureOf(answer(await challenge(account), account.backupCodes[1]));
    await answer(await challenge(account), fresh);
  });

  test("cannot be answered with another account's session and code", async () => {
    const [victim, attacker] = [
      await withTwoFactor(await anAccount()),
      await withTwoFactor(await anAccount()),
    ];
    const cookies = [...(await challenge(victim)).cookies, ...attacker.cookies];
    expect((await failureOf(answer({ cookies }, totp(attacker.secret, 1)))).fields).toHaveProperty(
      "code",
    );
  });

  test("stops after ten wrong codes, however many challenges and addresses they come from", async () => {
    const account = await withTwoFactor(await anAccount());
    for (let n = 0; n < 10; n++) await failureOf(answer(await challenge(account), `wrong-${n}`));
    expect((await failureOf(answer(await challenge(account), account.backupCodes[0]))).status).toBe(
      429,
    );
  });

  test("is off until a code was seen, keeps its secrets encrypted, and logs each change", async () => {
    const begun = await anAccount();
    expect(
      (await failureOf(beginTwoFactor(begun.viewer, { password: "wrong" }))).fields,
    ).toHaveProperty("password");
    await beginTwoFactor(begun.viewer, { password });
    expect(await viewerOf(await challenge(begun))).toBeDefined();

    const account = await withTwoFactor(begun);
    expect(JSON.stringify(await db.query.twoFactors.findMany())).not.toMatch(
      new RegExp(`${account.secret}|${account.backupCodes[0]}`),
    );

    await disableTwoFactor(account.viewer);
    expect(await viewerOf(await challenge(account))).toBeDefined();
    expect(
      (await eventsOf(account.id)).map(({ type }) => type).filter((type) => type.startsWith("two")),
    ).toEqual(["two_factor_enabled", "two_factor_disabled"]);
  });
});
