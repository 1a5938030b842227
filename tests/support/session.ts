import { createHmac } from "node:crypto";
import { sessions } from "@slipway/db/schema";
import { authCookie } from "@/lib/auth/cookies";
import { db, unique } from "./fixtures";

/** A signed-in browser's cookie, with no password asked. */
export async function aSession({ actor }) {
  const values = {
    userId: actor.id,
    token: unique(),
    expiresAt: new Date(Date.now() + 7 * 86_400_000),
  };
  const [{ id, token }] = await db.insert(sessions).values(values).returning();
  const signature = createHmac("sha256", process.env.BETTER_AUTH_SECRET)
    .update(token)
    .digest("base64");
  return {
    id,
    cookie: `${authCookie("session_token")}=${encodeURIComponent(`${token}.${signature}`)}`,
  };
}
