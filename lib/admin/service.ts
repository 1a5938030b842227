import type { Context } from "@/lib/core/context";
import { parse } from "@/lib/core/input";
import type { Page } from "@/lib/core/pagination";
import { authorize } from "@/lib/core/permissions";
import * as admin from "./repository";
import {
  adminListSchema,
  type SiteTotals,
  type UserSummary,
  type WorkspaceSummary,
} from "./schemas";

export async function getSiteTotals(ctx: Context): Promise<SiteTotals> {
  authorize(ctx, "admin.read");
  return admin.totals(ctx.db);
}

export async function listAllUsers(ctx: Context, input: unknown): Promise<Page<UserSummary>> {
  authorize(ctx, "admin.read");
  return admin.listUsers(ctx.db, parse(adminListSchema, input));
}

export async function listAllWorkspaces(
  ctx: Context,
  input: unknown,
): Promise<Page<WorkspaceSummary>> {
  authorize(ctx, "admin.read");
  return admin.listWorkspaces(ctx.db, parse(adminListSchema, input));
}
