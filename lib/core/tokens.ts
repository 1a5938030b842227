import { createHash, createHmac, randomBytes, timingSafeEqual } from "node:crypto";
import { env } from "./env";

export function randomToken(): string {
  return randomBytes(32).toString("base64url");
}

/** A token that can be made again from its subject, but not from the database alone. */
export function derivedToken(subject: string): string {
  return createHmac("sha256", env().BETTER_AUTH_SECRET).update(subject).digest("base64url");
}

/** What is stored in a token's place. A token is too long to guess, so a fast hash is enough. */
export function hashToken(token: string): string {
  return createHash("sha256").update(token).digest("hex");
}

export function isSameSecret(given: string, expected: string): boolean {
  return timingSafeEqual(Buffer.from(hashToken(given)), Buffer.from(hashToken(expected)));
}

export function randomPassword(): string {
  return randomBytes(15).toString("base64url");
}
