import type { SiteRole, WorkspaceRole } from "@slipway/db/schema";
import { type Context, userIdOf, type WorkspaceContext } from "./context";
import { AppError } from "./errors";

/** A role in the workspace, a role on the site, or `creator`: whoever made the record in question. */
type Holder = WorkspaceRole | `site:${SiteRole}` | "creator";

/** Who may do what. A site admin has no rights inside a workspace that they do not belong to. */
const permissions = {
  "workspace.read": ["owner", "admin", "member"],
  "item.read": ["owner", "admin", "member"],
  "item.create": ["owner", "admin", "member"],
  "item.update": ["owner", "admin", "creator"],
  "item.trash": ["owner", "admin", "creator"],
  "item.restore": ["owner", "admin", "creator"],
  "item.feature": ["owner", "admin"],
  "admin.read": ["site:admin"],
} as const satisfies Record<string, readonly Holder[]>;

export type Permission = keyof typeof permissions;

interface Owned {
  createdBy: string | null;
}

export function can(
  ctx: Context | WorkspaceContext,
  permission: Permission,
  record?: Owned,
): boolean {
  const holders: readonly Holder[] = permissions[permission];
  return holders.some((holder) => is(ctx, holder, record));
}

export function authorize(
  ctx: Context | WorkspaceContext,
  permission: Permission,
  record?: Owned,
): void {
  if (!can(ctx, permission, record)) {
    throw new AppError("forbidden", `Your role does not allow this (${permission}).`);
  }
}

function is(ctx: Context | WorkspaceContext, holder: Holder, record?: Owned): boolean {
  if (holder === "creator") return !!record?.createdBy && record.createdBy === userIdOf(ctx);
  if (ctx.actor.type === "user" && holder === `site:${ctx.actor.siteRole}`) return true;
  return "role" in ctx && holder === ctx.role;
}
