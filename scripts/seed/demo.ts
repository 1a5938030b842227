import { randomUUID } from "node:crypto";
import type { Database, Handle, Transaction } from "@slipway/db";
import type { SiteRole } from "@slipway/db/schema";
import { inArray, sql } from "drizzle-orm";
import * as audit from "@/lib/audit/repository";
import * as credentials from "@/lib/auth/credentials/repository";
import { hashPassword } from "@/lib/auth/password";
import type { MemberContext, UserContext } from "@/lib/core/context";
import * as members from "@/lib/members/repository";
import * as users from "@/lib/users/repository";
import { createWorkspace, openWorkspace } from "@/lib/workspaces/service";
import { seedSubscriptions } from "./billing";
import { seedBlog } from "./blog";
import { seedAcmeItems, seedGlobexItems } from "./items";
import { seedMarketing } from "./marketing";
import { backdated, dateRowsByTheirHistory, daysAgo } from "./past";
import { seedTeamItems, seedTeams } from "./teams";

export const demoPassword = "slipway-demo";

interface DemoAccount {
  email: string;
  name: string;
  role?: SiteRole;
  about: string;
  /** In days. */
  age: number;
}

const accounts = {
  admin: {
    email: "admin@example.com",
    name: "Demo Admin",
    role: "admin",
    about: "site admin",
    age: 170,
  },
  owner: {
    email: "owner@example.com",
    name: "Demo Owner",
    about: "owner of Acme, on Pro, with sample items",
    age: 100,
  },
  member: { email: "member@example.com", name: "Demo Member", about: "member of Acme", age: 86 },
  other: {
    email: "other@example.com",
    name: "Demo Outsider",
    about: "owner of Globex, on Free",
    age: 12,
  },
} satisfies Record<string, DemoAccount>;

export const demoAccounts: DemoAccount[] = Object.values(accounts);

export interface Login {
  email: string;
  password: string;
}

/**
 * Writes all of the demo data or, if any of its accounts exists, none: what a user has changed or
 * deleted stays so. Answers with the accounts that it made.
 */
export function seedDemo(db: Database, makePassword: () => string): Promise<Login[]> {
  return db.transaction(async (tx) => {
    await tx.execute(sql`select pg_advisory_xact_lock(hashtext('slipway:seed'))`);
    if (await hasDemoAccounts(tx)) return [];

    const logins: Login[] = [];
    const signUp = async ({ email, name, role, age }: DemoAccount): Promise<UserContext> => {
      const password = makePassword();
      logins.push({ email, password });
      const joined = { createdAt: daysAgo(age), greetedAt: daysAgo(age), emailVerified: true };
      // A seed must send no mail, so the reviews below must not be reported.
      const user = await users.insert(tx, { email, name, role, ...joined, activityMail: false });
      await credentials.setPasswordHash(tx, user.id, await hashPassword(password));
      return backdated({ db: tx, actor: users.toActor(user) }, age);
    };
    const admin = await signUp(accounts.admin);
    const owner = await signUp(accounts.owner);
    const member = await signUp(accounts.member);
    const other = await signUp(accounts.other);

    await createWorkspace(admin, { name: "Back office" });
    await createWorkspace(owner, { name: "Acme", slug: "acme" });
    await createWorkspace(other, { name: "Globex", slug: "globex" });
    const acme = { owner: await openWorkspace(owner, "acme"), age: accounts.owner.age };
    const globexOwner = await openWorkspace(other, "globex");
    const teams = await seedTeams(tx);

    await seedSubscriptions(tx, acme, teams);
    await join(tx, acme.owner, member);
    await createWorkspace(backdated(member, 40), { name: "Side project" });
    await seedBlog(admin);
    await seedMarketing(admin, teams);

    const acmeMember = await openWorkspace(member, "acme");
    // From its first item on, the transaction is under row-level security.
    await seedGlobexItems(globexOwner);
    await seedAcmeItems(acme.owner, acmeMember);
    await seedTeamItems(teams);

    await dateRowsByTheirHistory(tx);
    for (const { actor } of [admin, owner, member, other])
      await users.update(tx, actor.id, { activityMail: true });
    return logins;
  });
}

/** As if invited. A real invitation would send mail. */
async function join(tx: Transaction, inviter: MemberContext, user: UserContext): Promise<void> {
  const { workspace } = inviter;
  const { actor, backdatedTo } = user;
  const invitation = { id: randomUUID(), name: actor.email };
  const changes = { role: { old: null, new: "member" } };
  await members.insert(tx, workspace.id, actor.id, "member");
  await audit.record(
    tx,
    { ...inviter, backdatedTo },
    { action: "invitation.created", entity: invitation, changes },
  );
  await audit.record(
    tx,
    { ...user, workspace },
    { action: "member.joined", entity: actor, changes, metadata: { invitationId: invitation.id } },
  );
}

export async function hasDemoAccounts(db: Handle): Promise<boolean> {
  const emails = demoAccounts.map(({ email }) => email);
  return Boolean(await db.query.users.findFirst({ where: (user) => inArray(user.email, emails) }));
}
