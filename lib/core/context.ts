import type { Handle } from "@slipway/db";
import type { SiteRole, WorkspaceRole } from "@slipway/db/schema";

export interface UserActor {
  type: "user";
  id: string;
  name: string;
  email: string;
  siteRole: SiteRole;
}

/** Who is acting. The system is a script or a job. */
export type Actor = UserActor | { type: "system" };

/** The first argument of every service. Nothing about the caller is read from anywhere else. */
export interface Context {
  db: Handle;
  actor: Actor;
}

export interface UserContext extends Context {
  actor: UserActor;
}

export interface Workspace {
  id: string;
  slug: string;
  name: string;
}

export interface WorkspaceContext extends Context {
  workspace: Workspace;
  role: WorkspaceRole;
}

export function userIdOf({ actor }: Context): string | null {
  return actor.type === "user" ? actor.id : null;
}
