import type { KeyScope, SiteRole, WorkspaceRole } from "@slipway/db/schema";
import { type Context, isImpersonated, userIdOf, type WorkspaceContext } from "./context";
import { AppError } from "./errors";

/** A role in the workspace, a role on the site, an API key's scope, or `creator`: whoever made the record in question. */
type Holder = WorkspaceRole | `site:${SiteRole}` | `key:${KeyScope}` | "creator";

/** Who may do what. A site admin has no rights inside a workspace that they do not belong to. */
const permissions = {
  "workspace.read": ["owner", "admin", "member"],
  "workspace.update": ["owner", "admin"],
  "workspace.transfer": ["owner"],
  "workspace.delete": ["owner"],
  "member.read": ["owner", "admin", "member"],
  "member.invite": ["owner", "admin"],
  "member.manage": ["owner", "admin"],
  "plan.read": ["owner", "admin", "member", "key:read", "key:write"],
  "billing.manage": ["owner"],
  "audit.read": ["owner", "admin"],
  "api_key.manage": ["owner", "admin"],
  "label.manage": ["owner", "admin"],
  "item.read": ["owner", "admin", "member", "key:read", "key:write"],
  "item.create": ["owner", "admin", "member", "key:write"],
  "item.update": ["owner", "admin", "creator", "key:write"],
  "item.submit": ["owner", "admin", "creator", "key:write"],
  "item.trash": ["owner", "admin", "creator", "key:write"],
  "item.restore": ["owner", "admin", "creator", "key:write"],
  "item.feature": ["owner", "admin", "key:write"],
  "item.review": ["owner", "admin", "key:write"],
  "item.purge": ["owner", "admin", "key:write"],
  "comment.create": ["owner", "admin", "member"],
  "comment.delete": ["owner", "admin", "creator"],
  // New features go above this line.

  "admin.enter": ["site:admin", "site:editor"],
  "content.manage": ["site:admin", "site:editor"],
  "admin.read": ["site:admin"],
  "admin.write": ["site:admin"],
} as const satisfies Record<string, readonly Holder[]>;

export type Permission = keyof typeof permissions;

/** Support may do what the user may, except what shows a credential or billing, or would outlast the visit. */
const closedToSupport: Permission[] = [
  "plan.read",
  "billing.manage",
  "api_key.manage",
  "member.invite",
  "member.manage",
  "workspace.transfer",
  "workspace.delete",
];

interface Owned {
  createdBy: string | null;
}

/** A refusal that belongs in the security log. The web layer writes it there, after the rollback. */
export class Denial extends AppError {
  constructor(
    readonly ctx: Context | WorkspaceContext,
    readonly wanted: string,
    answer = new AppError(
      "forbidden",
      ctx.actor.type === "api_key"
        ? `This key does not allow this (${wanted}).`
        : "Your role does not allow this.",
    ),
  ) {
    super(answer.code, answer.message);
  }
}

export function can(
  ctx: Context | WorkspaceContext,
  permission: Permission,
  record?: Owned,
): boolean {
  if (isImpersonated(ctx) && closedToSupport.includes(permission)) return false;
  const holders: readonly Holder[] = permissions[permission];
  return holders.some((holder) => is(ctx, holder, record));
}

export function authorize(
  ctx: Context | WorkspaceContext,
  permission: Permission,
  record?: Owned,
): void {
  if (closedToSupport.includes(permission)) requireOwnAccount(ctx);
  if (!can(ctx, permission, record)) {
    throw new Denial(ctx, permission);
  }
}

/** For what a site admin must not see or do while acting as the user. */
export function requireOwnAccount(ctx: Context): void {
  if (isImpersonated(ctx)) {
    throw new Denial(
      ctx,
      "account.own",
      new AppError("forbidden", "This is closed while you are acting as someone else."),
    );
  }
}

/** For a member who is not the one acting. */
export function roleMay(role: WorkspaceRole, permission: Permission): boolean {
  const holders: readonly Holder[] = permissions[permission];
  return holders.includes(role);
}

const ranks: Record<WorkspaceRole, number> = { member: 1, admin: 2, owner: 3 };

/** Nobody grants a role above their own, or changes a member who has one. */
export function reaches(own: WorkspaceRole, role: WorkspaceRole): boolean {
  return ranks[own] >= ranks[role];
}

export function authorizeRole(ctx: WorkspaceContext, role: WorkspaceRole): void {
  if (!reaches(ctx.role, role)) {
    throw new Denial(
      ctx,
      `role.${role}`,
      new AppError("forbidden", `Only an ${role} can give or take away that role.`),
    );
  }
}

export const recentSignInMinutes = 15;

export function signedInRecently({ session }: Context): boolean {
  return !!session && Date.now() - session.signedInAt.getTime() < recentSignInMinutes * 60_000;
}

/** For changes that someone who found an unlocked laptop must not be able to make. */
export function requireRecentSignIn(ctx: Context): void {
  requireOwnAccount(ctx);
  if (!signedInRecently(ctx)) {
    throw new AppError(
      "reauthenticate",
      `This needs a sign-in within the last ${recentSignInMinutes} minutes.`,
    );
  }
}

function is(ctx: Context | WorkspaceContext, holder: Holder, record?: Owned): boolean {
  if (ctx.actor.type === "api_key") return holder === `key:${ctx.actor.scope}`;
  if (holder === "creator") return !!record?.createdBy && record.createdBy === userIdOf(ctx);
  if (ctx.actor.type === "user" && holder === `site:${ctx.actor.siteRole}`) return true;
  return "role" in ctx && holder === ctx.role;
}
