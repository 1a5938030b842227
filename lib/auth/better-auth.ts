import * as schema from "@slipway/db/schema";
import { betterAuth } from "better-auth";
import { drizzleAdapter } from "better-auth/adapters/drizzle";
import { database } from "@/lib/core/database";
import { env } from "@/lib/core/env";
import { log } from "@/lib/core/log";
import { appOrigins } from "@/lib/core/origins";
import { ensureWorkspace } from "@/lib/workspaces/service";
import { site } from "@/site.config";
import { cookiePrefix } from "./cookies";
import { hashPassword, verifyPassword } from "./password";
import * as users from "./repository";
import { passwordLength } from "./schemas";

let instance: ReturnType<typeof configure> | undefined;

export function auth(): ReturnType<typeof configure> {
  instance ??= configure();
  return instance;
}

function configure() {
  const db = database();
  return betterAuth({
    appName: site.name,
    baseURL: env().APP_URL,
    secret: env().BETTER_AUTH_SECRET,
    trustedOrigins: appOrigins(),
    database: drizzleAdapter(db, { provider: "pg", schema, usePlural: true, transaction: true }),
    user: {
      additionalFields: {
        role: { type: [...schema.siteRoles], defaultValue: "user", input: false },
      },
    },
    emailAndPassword: {
      enabled: true,
      minPasswordLength: passwordLength.min,
      maxPasswordLength: passwordLength.max,
      password: {
        hash: hashPassword,
        verify: ({ hash, password }) => verifyPassword(hash, password),
      },
    },
    databaseHooks: {
      session: {
        create: {
          async after(session) {
            const actor = await users.find(db, session.userId);
            if (actor) await ensureWorkspace({ db, actor });
          },
        },
      },
    },
    // Its limiter counts in each process's memory and skips calls from forms.
    rateLimit: { enabled: false },
    // Our own wrappers answer for unexpected failures, and log them without the query's values.
    onAPIError: { throw: true },
    logger: {
      level: "error",
      log: (_level, message, ...details) =>
        log("error", "Better Auth failed", { details: [message, ...details] }),
    },
    telemetry: { enabled: false },
    advanced: {
      cookiePrefix: cookiePrefix(),
      database: { generateId: "uuid", joins: true },
      // Left unset, the check is skipped under test, and the tests would prove nothing.
      disableOriginCheck: false,
    },
  });
}
