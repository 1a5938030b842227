// Each test builds its own users and workspaces, so tests share a database and never meet.
import { randomUUID } from "node:crypto";
import { auditEntries, users } from "@slipway/db/schema";
import { asc, eq } from "drizzle-orm";
import { database } from "@/lib/core/database";
import * as workspaces from "@/lib/workspaces/repository";
import { createWorkspace, openWorkspace } from "@/lib/workspaces/service";

export const db = database();

export const unique = (prefix = "t") => `${prefix}-${randomUUID().slice(0, 13)}`;

export async function aUser(values = {}) {
  const [user] = await db
    .insert(users)
    .values({ name: "Test User", email: `${unique()}@example.com`, ...values })
    .returning();
  const { id, name, email, role } = user;
  return { db, actor: { type: "user", id, name, email, siteRole: role } };
}

/** The context of a new workspace's owner. */
export async function aWorkspace(user?) {
  const owner = user ?? (await aUser());
  const { slug } = await createWorkspace(owner, { name: unique("team") });
  return openWorkspace(owner, slug);
}

export async function aMemberOf({ workspace }, role = "member", user?) {
  const member = user ?? (await aUser({ name: `Test ${role}` }));
  await workspaces.addMember(db, workspace.id, member.actor.id, role);
  return openWorkspace(member, workspace.slug);
}

/** Oldest first, read past the services. */
export function auditOf(entityId) {
  return db
    .select()
    .from(auditEntries)
    .where(eq(auditEntries.entityId, entityId))
    .orderBy(asc(auditEntries.position));
}

/** What a promise rejects with. */
export function failureOf(promise) {
  return Promise.resolve(promise).then(
    () => Promise.reject(new Error("Expected a failure, but it succeeded.")),
    (error) => error,
  );
}
