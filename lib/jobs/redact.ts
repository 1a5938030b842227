import { typedError } from "@slipway/db";
import { AppError } from "@/lib/core/errors";

/** A mail server may quote the mail that it refuses, and with it a link that signs someone in. */
export function withoutLinks(message: string): string {
  return message
    .replace(/\b[a-z]{2,20}(:\/\/|%3A%2F%2F)\S+/gi, "[link]")
    .replace(/token(=|%3D)\S+|[\w-]{40,}/gi, "[token]");
}

/** For an admin, who needs the cause behind the words that a user would get. */
export function describeFailure(thrown: unknown): string {
  const error = typedError(thrown instanceof AppError ? (thrown.cause ?? thrown) : thrown);
  return withoutLinks(error instanceof Error ? error.message : String(error));
}
