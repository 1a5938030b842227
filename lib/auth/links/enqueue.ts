import type { Transaction } from "@slipway/db";
import { symmetricDecrypt, symmetricEncrypt } from "better-auth/crypto";
import { env } from "@/lib/core/env";
import type { Jobs } from "@/lib/jobs/enqueue";
import { enqueueMail } from "@/lib/mail/send";

type Request = Omit<Jobs["mail.link"], "encryptedNext"> & { next: string };

/** The return address is encrypted in the queue, because it may be an invitation's link. */
export async function enqueueLink(tx: Transaction, { next, ...request }: Request): Promise<void> {
  const encryptedNext = await symmetricEncrypt({ key: env().BETTER_AUTH_SECRET, data: next });
  await enqueueMail(tx, "mail.link", { ...request, encryptedNext });
}

/** `undefined` if the secret has been changed since. */
export function decryptNext(data: string): Promise<string | undefined> {
  return symmetricDecrypt({ key: env().BETTER_AUTH_SECRET, data }).catch(() => undefined);
}
