import { z } from "zod";
import { type UserContext, userIdOf } from "@/lib/core/context";
import { parse } from "@/lib/core/input";
import { newestFirst, type Page, pageFields } from "@/lib/core/pagination";
import type { Denial } from "@/lib/core/permissions";
import { isFirstUse } from "@/lib/rate-limit/service";
import type { SecurityEvent } from "./events";
import * as securityLog from "./repository";

const pageSchema = z.object(pageFields(newestFirst.key));

export async function listOwnSecurityEvents(
  ctx: UserContext,
  input: unknown,
): Promise<Page<SecurityEvent>> {
  return securityLog.list(ctx.db, ctx.actor.id, parse(pageSchema, input));
}

/** Once a minute for each permission, so that a client in a loop cannot flood the log. */
export async function recordDenial({ ctx, wanted }: Denial): Promise<void> {
  const who = ctx.actor.type === "system" ? "system" : ctx.actor.id;
  if (!(await isFirstUse(ctx, `denial ${who} ${wanted}`, 1))) return;
  await securityLog.record(ctx.db, ctx, "permission_denied", userIdOf(ctx), { permission: wanted });
}
