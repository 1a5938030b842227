import { z } from "zod";
import { offeredProviders } from "@/lib/auth/oauth/providers";
import { takesPayments } from "@/lib/billing/current-provider";
import type { Context } from "@/lib/core/context";
import type { DayCount } from "@/lib/core/count";
import { env } from "@/lib/core/env";
import { clearable } from "@/lib/core/fields";
import { parse } from "@/lib/core/input";
import { authorize } from "@/lib/core/permissions";
import { canSendMail } from "@/lib/mail/send";
import * as site from "./repository";

export const periods = ["7", "30", "90"] as const;

export interface SiteOverview {
  days: number;
  totals: site.Totals;
  signUps: DayCount[];
  activeWorkspaces: DayCount[];
  newItems: DayCount[];
  setUp: Partial<Record<"mail" | "payments" | "oauth" | "cron", boolean>>;
}

export async function getSiteOverview(ctx: Context, input: unknown): Promise<SiteOverview> {
  authorize(ctx, "admin.read");
  const days = Number(parse(z.object({ days: clearable(z.enum(periods)) }), input).days ?? 30);
  const [totals, signUps, activeWorkspaces, newItems] = await Promise.all([
    site.totals(ctx.db, days),
    site.signUpsByDay(ctx.db, days),
    site.activeWorkspacesByDay(ctx.db, days),
    site.itemsByDay(ctx.db, days),
  ]);
  const setUp = {
    mail: canSendMail(),
    payments: takesPayments(),
    oauth: offeredProviders().length > 0,
    cron: Boolean(env().CRON_SECRET),
  };
  return { days, totals, signUps, activeWorkspaces, newItems, setUp };
}
