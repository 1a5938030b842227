import { accounts, memberships, sessions, users } from "@slipway/db/schema";
import { hashSync } from "bcryptjs";
import { eq, sql } from "drizzle-orm";
import { describe, expect, onTestFinished, test } from "vitest";
import { changePassword } from "@/lib/auth/credentials/service";
import { signIn, signUp } from "@/lib/auth/service";
import {
  listSessions,
  revokeOtherSessions,
  revokeSession,
  signOut,
} from "@/lib/auth/sessions/service";
import { limit, limits } from "@/lib/rate-limit/service";
import { anAccount, password, viewerOf } from "../support/accounts";
import { aVisit, db, eventsOf, failureOf, unique } from "../support/fixtures";

const hashOf = async (userId) =>
  (await db.query.accounts.findFirst({ where: eq(accounts.userId, userId) })).password;
const setUser = (id, values) => db.update(users).set(values).where(eq(users.id, id));

test("an unknown address and a wrong password get the same answer", async () => {
  const { email } = await anAccount();
  const answerTo = async (address) => {
    const { status, message, fields } = await failureOf(
      signIn(aVisit(), { email: address, password: "wrong" }),
    );
    return { status, message, fields };
  };
  expect(await answerTo(`${unique()}@example.com`)).toEqual(await answerTo(email));
});

test.each(["$2a$", "$2b$", "$2y$"])(
  "an imported %s hash verifies, and becomes Argon2id",
  async (prefix) => {
    const { id, email } = await anAccount();
    const imported = hashSync("old ﬁsh password", 4).replace(/^.{4}/, prefix);
    await db.update(accounts).set({ password: imported }).where(eq(accounts.userId, id));

    await failureOf(signIn(aVisit(), { email, password: "wrong" }));
    expect(await hashOf(id)).toBe(imported);

    await signIn(aVisit(), { email, password: "old ﬁsh password" });
    expect(await hashOf(id)).toMatch(/^\$argon2id\$/);
    expect(
      await viewerOf(await signIn(aVisit(), { email, password: "old ﬁsh password" })),
    ).toBeDefined();
  },
);

test("a sign-up that fails halfway leaves no user, and a missing workspace is made at sign-in", async () => {
  const email = `${unique()}@example.com`;
  const name = sql.raw(`"${unique()}"`);
  await db.execute(sql`
    create function ${name}() returns trigger language plpgsql as $$ begin
      if exists (select from users where id = new.user_id and email = ${sql.raw(`'${email}'`)}) then raise 'refused'; end if;
      return new;
    end $$;
    create trigger ${name} before insert on accounts for each row execute function ${name}()`);
  onTestFinished(() => db.execute(sql`drop function ${name} cascade`));

  await failureOf(signUp(aVisit(), { name: "A", email, password }));
  expect(await db.$count(users, eq(users.email, email))).toBe(0);

  const account = await anAccount();
  await db.delete(memberships).where(eq(memberships.userId, account.id));
  await signIn(aVisit(), { email: account.email, password });
  expect(await db.$count(memberships, eq(memberships.userId, account.id))).toBe(1);
});

describe("the very next request sees", () => {
  test("a ban, until it expires", async () => {
    const account = await anAccount();
    await setUser(account.id, { banned: true });

    expect(await viewerOf(account)).toBeUndefined();
    expect((await failureOf(signIn(aVisit(), { email: account.email, password }))).message).toBe(
      "This account is suspended.",
    );
    expect(await db.$count(sessions, eq(sessions.userId, account.id))).toBe(1);

    await setUser(account.id, { banExpires: new Date(Date.now() - 1000) });
    expect(await viewerOf(account)).toBeDefined();
  });

  test("a lost site role", async () => {
    const account = await anAccount();
    await setUser(account.id, { role: "admin" });
    expect((await viewerOf(account)).actor.siteRole).toBe("admin");
    await setUser(account.id, { role: "user" });
    expect((await viewerOf(account)).actor.siteRole).toBe("user");
  });

  test("a revoked session, which only its own user can revoke", async () => {
    const [account, stranger] = [await anAccount(), await anAccount()];
    const [second, third] = [
      await signIn(aVisit(), { ...account, password }),
      await signIn(aVisit(), { ...account, password }),
    ];
    const { id } = (await viewerOf(second)).session;

    expect((await failureOf(revokeSession(stranger.viewer, { id }))).code).toBe("not_found");
    expect((await failureOf(revokeSession(account.viewer, { id: "1" }))).fields).toHaveProperty(
      "id",
    );
    await revokeSession(account.viewer, { id });
    expect([await viewerOf(second), await viewerOf(third)].map(Boolean)).toEqual([false, true]);

    await revokeOtherSessions(account.viewer);
    expect(await listSessions(account.viewer)).toMatchObject([
      { id: account.viewer.session.id, userAgent: "Test/1.0" },
    ]);
    expect(await viewerOf(stranger)).toBeDefined();
  });
});

test("a session lasts seven days from its last use", async () => {
  const account = await anAccount();
  const mine = eq(sessions.userId, account.id);
  const daysLeft = async () =>
    Math.round(
      ((await db.query.sessions.findFirst({ where: mine })).expiresAt - Date.now()) / 86_400_000,
    );
  expect(await daysLeft()).toBe(7);

  await db.update(sessions).set({ expiresAt: sql`now() + interval '1 minute'` }).where(mine);
  await viewerOf(account);
  expect(await daysLeft()).toBe(7);

  await db.update(sessions).set({ expiresAt: sql`now() - interval '1 second'` }).where(mine);
  expect(await viewerOf(account)).toBeUndefined();
});

test("changing the password needs the old one, and signs out the other sessions", async () => {
  const account = await anAccount();
  const other = await signIn(aVisit(), { ...account, password });
  const newPassword = "another password";

  expect((await failureOf(changePassword(account.viewer, { newPassword }))).fields).toHaveProperty(
    "currentPassword",
  );
  await changePassword(account.viewer, { currentPassword: password, newPassword });

  expect([await viewerOf(account), await viewerOf(other)].map(Boolean)).toEqual([true, false]);
  await failureOf(signIn(aVisit(), { ...account, password }));
  await signIn(aVisit(), { ...account, password: newPassword });
});

test("the security log says what happened, from where, and holds no secret", async () => {
  const account = await anAccount();
  const visit = aVisit();
  await failureOf(signIn(visit, { ...account, password: "a wrong secret" }));
  await signOut(aVisit(account.cookies));

  const events = await eventsOf(account.id);
  expect(events.map(({ type }) => type)).toEqual([
    "signed_in",
    "email_verified",
    "sign_in_failed",
    "signed_out",
  ]);
  expect(events[2]).toMatchObject({
    category: "authentication",
    severity: "warning",
    outcome: "failure",
    ipAddress: visit.client.address,
    userAgent: "Test/1.0",
    path: "/test",
  });
  expect(events.map(({ details }) => details)).toEqual([
    { method: "password" },
    {},
    { method: "password" },
    {},
  ]);
});

describe("rate limits", () => {
  const { pair, address, account } = limits["sign-in"];
  const allowed = async (attempts) =>
    (await Promise.allSettled(attempts)).filter(({ status }) => status === "fulfilled").length;
  const times = (count, attempt) => Array.from({ length: count }, attempt);

  test("hold exactly under concurrent attempts: for a pair, an address and an account", async () => {
    const [first, second, target] = [aVisit(), aVisit(), unique()];
    expect(await allowed(times(pair + 20, () => limit(first, "sign-in", "same")))).toBe(pair);
    expect(await allowed(times(address + 20, () => limit(second, "sign-in", unique())))).toBe(
      address,
    );
    expect(await allowed(times(account + 20, () => limit(aVisit(), "sign-in", target)))).toBe(
      account,
    );
  });

  test("one noisy client locks out neither the account's owner nor its neighbours", async () => {
    const [victim, neighbour] = [await anAccount(), await anAccount()];
    const noisy = aVisit();
    await allowed(times(address + account, () => signIn(noisy, { ...victim, password: "wrong" })));

    const refusal = await failureOf(signIn(noisy, { ...victim, password }));
    expect(refusal.status).toBe(429);
    expect(refusal.retryAfter).toBeGreaterThan(0);
    expect(await viewerOf(await signIn(aVisit(), { ...victim, password }))).toBeDefined();
    expect(await viewerOf(await signIn(noisy, { ...neighbour, password }))).toBeDefined();
  });

  test("a right password does not count", async () => {
    const [user, visit] = [await anAccount(), aVisit()];
    for (let n = 0; n <= pair; n++) await signIn(visit, { ...user, password });
    expect(await listSessions(user.viewer)).toHaveLength(pair + 2);
  });

  test("the count starts again when its window ends", async () => {
    const [visit, target] = [aVisit(), unique()];
    await db.transaction(async (tx) => {
      const attempt = () => limit({ ...visit, db: tx }, "export", target);
      for (let n = 0; n < limits.export.account; n++) await attempt();
      await failureOf(attempt());

      await tx.execute(
        sql`update rate_limits set expires_at = now() - interval '1 second' where xmin = pg_current_xact_id()::xid`,
      );
      await expect(attempt()).resolves.toBeDefined();
    });
  });
});
