// What a server refuses to run with in production, though each value is valid by itself.
import { isLocalDatabase, requiresTls } from "@slipway/db";
import { type Env, EnvError } from "./env";

/** Marks the secrets that `npm run dev` makes, which lie unprotected on a developer's disk. */
export const developmentPrefix = "dev-";

const placeholder =
  /change.?(me|this)|replace.?(me|this)|(your|my|super|auth|dev|insecure).?secret|example|placeholder|password|development/i;

export function requireFitForProduction(env: Env): void {
  const problems = env.NODE_ENV === "production" ? productionProblems(env) : [];
  if (problems.length > 0) {
    throw new EnvError("The environment is not safe for production:", problems);
  }
}

/** Each names its variable and its cure, and never a value. */
export function productionProblems(env: Env): string[] {
  const { protocol, hostname } = new URL(env.APP_URL);
  // As under `npm run preview`.
  const onThisMachine = ["localhost", "127.0.0.1", "[::1]"].includes(hostname);
  const problems: string[] = [];

  for (const name of ["BETTER_AUTH_SECRET", "CRON_SECRET"] as const) {
    const secret = env[name];
    const cure = "Make a new one with: openssl rand -hex 32";
    if (secret && isGuessable(secret)) problems.push(`${name} is not random. ${cure}`);
    else if (secret?.startsWith(developmentPrefix) && !onThisMachine)
      problems.push(`${name} was made for development. ${cure}`);
  }
  if (protocol !== "https:" && !onThisMachine) {
    problems.push("APP_URL must start with https://, or session cookies would travel in the clear");
  }
  if (!env.DATABASE_TLS && !isLocalDatabase(env.DATABASE_URL) && !requiresTls(env.DATABASE_URL)) {
    problems.push(
      "DATABASE_URL allows a remote connection without TLS. Use sslmode=verify-full or require. On a private network, allow it with DATABASE_TLS=disable",
    );
  }
  return problems;
}

function isGuessable(secret: string): boolean {
  const repeatsItself = secret.indexOf(secret.slice(0, 12), 1) !== -1;
  const counts = /0123456789|123456789|abcdefghi/i.test(secret);
  return new Set(secret).size < 6 || repeatsItself || counts || placeholder.test(secret);
}
