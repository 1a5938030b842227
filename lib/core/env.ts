import { tlsModes } from "@slipway/db";
import { z } from "zod";

const needs = (expected: string) => ({
  error: ({ input }: { input?: unknown }) =>
    input === undefined ? `is not set; it must be ${expected}` : `must be ${expected}`,
});

const wholeNumber = (min: number, max: number) =>
  z.coerce
    .number(needs(`a whole number from ${min} to ${max}`))
    .int()
    .min(min)
    .max(max);

const flag = z.stringbool(needs("true or false"));

/** Every variable that the app reads. `.env.example` explains each one. */
export const envSchema = z.object({
  NODE_ENV: z.string().default("production"),
  PORT: wholeNumber(1, 65535).default(3000),
  APP_URL: z
    .url({ protocol: /^https?$/, ...needs("an address such as https://app.example.com") })
    .transform((url) => new URL(url).origin),
  BETTER_AUTH_SECRET: z.string(needs("at least 32 random characters")).min(32),
  DATABASE_URL: z.url({
    protocol: /^postgres(ql)?$/,
    ...needs("a URL such as postgres://user:password@host:5432/database"),
  }),
  DATABASE_POOL_SIZE: wholeNumber(1, 1000).optional(),
  DATABASE_CONNECT_TIMEOUT: wholeNumber(1, 600).optional(),
  DATABASE_IDLE_TIMEOUT: wholeNumber(1, 86_400).optional(),
  DATABASE_STATEMENT_TIMEOUT: wholeNumber(0, 86_400).optional(),
  DATABASE_TLS: z.enum(tlsModes, needs(`one of ${tlsModes.join(", ")}`)).optional(),
  DATABASE_POOLER: flag.optional(),
  DATABASE_LOG_QUERIES: flag.default(false),
  VERCEL: z.string().optional(),
  AWS_LAMBDA_FUNCTION_NAME: z.string().optional(),
});

export type Env = z.output<typeof envSchema>;

export class EnvError extends Error {
  override name = "EnvError";
}

/** Reports all that is wrong at once, by name, and never repeats a value: it may be a secret. */
export function parseEnv<Schema extends z.ZodObject>(
  schema: Schema,
  variables: Record<string, string | undefined>,
): z.output<Schema> {
  // `KEY=` in a .env file or a dashboard means "not set".
  const set = Object.entries(variables).filter(([, value]) => value?.trim());
  const result = schema.safeParse(Object.fromEntries(set));
  if (result.success) return result.data;

  const problems = result.error.issues.map((issue) => `  ${issue.path.join(".")} ${issue.message}`);
  throw new EnvError(
    ["The environment is not valid (see .env.example):", ...new Set(problems)].join("\n"),
  );
}

let parsed: Env | undefined;

/** Parsed on first use rather than on import, so that a build needs no secrets. */
export function env(): Env {
  parsed ??= parseEnv(envSchema, process.env);
  return parsed;
}
