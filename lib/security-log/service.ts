import { z } from "zod";
import { type UserContext, userIdOf } from "@/lib/core/context";
import { parse } from "@/lib/core/input";
import { newestFirst, type Page, pageFields } from "@/lib/core/pagination";
import type { Denial } from "@/lib/core/permissions";
import type { SecurityEvent } from "./events";
import * as securityLog from "./repository";

const pageSchema = z.object(pageFields(newestFirst.key));

export async function listOwnSecurityEvents(
  ctx: UserContext,
  input: unknown,
): Promise<Page<SecurityEvent>> {
  return securityLog.list(ctx.db, ctx.actor.id, parse(pageSchema, input));
}

export function recordDenial({ ctx, wanted }: Denial): Promise<void> {
  return securityLog.record(ctx.db, ctx, "permission_denied", userIdOf(ctx), {
    permission: wanted,
  });
}
