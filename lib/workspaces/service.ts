import { changesBetween } from "@/lib/audit/changes";
import * as audit from "@/lib/audit/repository";
import * as users from "@/lib/auth/repository";
import type { UserContext, Workspace, WorkspaceContext } from "@/lib/core/context";
import { notFoundError } from "@/lib/core/errors";
import * as fields from "@/lib/core/fields";
import { parse } from "@/lib/core/input";
import { withFreeSlug } from "@/lib/core/slug";
import { inTransaction } from "@/lib/core/transaction";
import * as workspaces from "./repository";
import { createWorkspaceSchema, type Membership } from "./schemas";

export function listMemberships(ctx: UserContext): Promise<Membership[]> {
  return workspaces.listMemberships(ctx.db, ctx.actor.id);
}

/** The way from a user to a workspace's context. To anyone but a member, it does not exist. */
export async function openWorkspace(
  ctx: UserContext,
  input: unknown,
): Promise<WorkspaceContext & UserContext> {
  const slug = fields.slug.safeParse(input).data;
  const [membership] = slug ? await workspaces.listMemberships(ctx.db, ctx.actor.id, slug) : [];
  if (!membership) throw notFoundError("workspace");
  return { ...ctx, ...membership };
}

export async function createWorkspace(ctx: UserContext, input: unknown): Promise<Workspace> {
  const { name, slug } = parse(createWorkspaceSchema, input);

  return inTransaction(ctx, async (tx) => {
    const workspace = slug
      ? await workspaces.insert(tx, { name, slug })
      : await withFreeSlug(name, (free) => workspaces.insertIfSlugFree(tx, { name, slug: free }));
    await workspaces.addMember(tx, workspace.id, ctx.actor.id, "owner");

    const changes = changesBetween(null, workspace, ["name", "slug"]);
    const event = { action: "workspace.created", entity: workspace, changes } as const;
    await audit.record(tx, { workspace, actor: ctx.actor }, event);
    return workspace;
  });
}

/**
 * The user's oldest workspace, created if they have none. Better Auth commits a sign-up before our
 * code runs, so this is safe to repeat, and every sign-in does.
 */
export function ensureWorkspace(ctx: UserContext): Promise<Workspace> {
  return inTransaction(ctx, async (tx) => {
    await users.lock(tx, ctx.actor.id);
    const [oldest] = await workspaces.listMemberships(tx, ctx.actor.id);
    if (oldest) return oldest.workspace;

    const firstName = ctx.actor.name.match(/\S{1,40}/u)?.[0];
    const name = firstName ? `${firstName}’s workspace` : "My workspace";
    return createWorkspace({ ...ctx, db: tx }, { name });
  });
}
