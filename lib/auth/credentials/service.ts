import type { Transaction } from "@slipway/db";
import { z } from "zod";
import type { UserContext, Viewer } from "@/lib/core/context";
import { AppError } from "@/lib/core/errors";
import { invalidInput, parse } from "@/lib/core/input";
import { requireOwnAccount, requireRecentSignIn } from "@/lib/core/permissions";
import { inTransaction } from "@/lib/core/transaction";
import { canSendMail } from "@/lib/mail/send";
import { limit } from "@/lib/rate-limit/service";
import * as securityLog from "@/lib/security-log/repository";
import * as users from "@/lib/users/repository";
import { configuredProviders } from "../oauth/providers";
import { hashPassword, verifyPassword } from "../password";
import { newPassword, password } from "../schemas";
import * as credentials from "./repository";

const changePasswordSchema = z.object({ currentPassword: password.optional(), newPassword });

export async function listCredentials(ctx: UserContext): Promise<credentials.Credentials> {
  requireOwnAccount(ctx);
  return credentials.list(ctx.db, ctx.actor.id);
}

/** Also sets a first password, for someone who signed up through a provider. */
export async function changePassword(ctx: Viewer, input: unknown): Promise<void> {
  requireRecentSignIn(ctx);
  const { currentPassword = "", newPassword } = parse(changePasswordSchema, input);

  const attempt = await limit(ctx, "password-check", ctx.actor.id);
  const stored = await credentials.findPasswordHash(ctx.db, ctx.actor.id);
  if (stored && !(await verifyPassword(stored, currentPassword))) {
    throw invalidInput({ currentPassword: "This is not your password." });
  }
  await attempt.forgive();

  const hash = await hashPassword(newPassword);
  await inTransaction(ctx, async (tx) => {
    // A reset that was committed meanwhile wins.
    await users.lock(tx, ctx.actor.id);
    if ((await credentials.findPasswordHash(tx, ctx.actor.id)) !== stored) {
      throw new AppError(
        "conflict",
        "Your password was changed a moment ago, so this change was not made.",
      );
    }
    await credentials.revokeAccess(tx, ctx.actor.id, ctx.session.id);
    await credentials.setPasswordHash(tx, ctx.actor.id, hash);
    await securityLog.record(tx, ctx, "password_changed", ctx.actor.id);
  });
}

/** Call it after removing a credential, with the user locked. */
export async function requireAWayIn(tx: Transaction, ctx: Viewer): Promise<void> {
  const { hasPassword, providers, passkeys } = await credentials.list(tx, ctx.actor.id);
  const byProvider = providers.some((provider) => provider in configuredProviders());
  const byMail = canSendMail() && ctx.settings.emailVerified;
  if (!hasPassword && !byProvider && !byMail && passkeys.length === 0) {
    throw new AppError("conflict", "This is your only way to sign in. Set a password first.");
  }
}
