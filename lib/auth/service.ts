import type { Visit } from "@/lib/core/context";
import { parse } from "@/lib/core/input";
import { limit } from "@/lib/rate-limit/service";
import * as users from "@/lib/users/repository";
import { callAuth } from "./call";
import * as credentials from "./credentials/repository";
import { finishSignIn, logFailure } from "./finish-sign-in";
import { hashPassword, isImported } from "./password";
import { type Step, signInSchema, signUpSchema } from "./schemas";

export async function signUp(visit: Visit, input: unknown): Promise<Step> {
  const { next, ...body } = parse(signUpSchema, input);
  await limit(visit, "sign-up");
  const { cookies } = await callAuth(visit, (api, request) =>
    api.signUpEmail({ ...request, body }),
  );
  return finishSignIn(visit, cookies, "password", next);
}

/** An unknown address gets the same answer, limits and hashing work as a wrong password. */
export async function signIn(visit: Visit, input: unknown): Promise<Step> {
  const { next, ...body } = parse(signInSchema, input);
  const attempt = await limit(visit, "sign-in", body.email);
  const user = await users.findByEmail(visit.db, body.email);

  const { cookies } = await callAuth(visit, (api, request) =>
    api.signInEmail({ ...request, body }),
  ).catch(logFailure(visit, "password", user?.id ?? null));
  await attempt.forgive();
  if (user) await upgradeImportedHash(visit, user.id, body.password);
  return finishSignIn(visit, cookies, "password", next);
}

async function upgradeImportedHash({ db }: Visit, userId: string, password: string): Promise<void> {
  const stored = await credentials.findPasswordHash(db, userId);
  if (stored && isImported(stored))
    await credentials.replacePasswordHash(db, userId, stored, await hashPassword(password));
}
