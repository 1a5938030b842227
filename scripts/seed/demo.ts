import type { Database, Handle } from "@slipway/db";
import type { SiteRole } from "@slipway/db/schema";
import { inArray, sql } from "drizzle-orm";
import * as credentials from "@/lib/auth/credentials/repository";
import { hashPassword } from "@/lib/auth/password";
import type { UserContext } from "@/lib/core/context";
import * as members from "@/lib/members/repository";
import * as users from "@/lib/users/repository";
import { createWorkspace, openWorkspace } from "@/lib/workspaces/service";
import { seedSubscription } from "./billing";
import { seedBlog } from "./blog";
import { seedAcmeItems, seedGlobexItems } from "./items";
import { seedMarketing } from "./marketing";

export const demoPassword = "slipway-demo";

interface DemoAccount {
  email: string;
  name: string;
  role?: SiteRole;
  about: string;
}

const accounts = {
  admin: { email: "admin@example.com", name: "Demo Admin", role: "admin", about: "site admin" },
  owner: {
    email: "owner@example.com",
    name: "Demo Owner",
    about: "owner of Acme, on Pro, with sample items",
  },
  member: { email: "member@example.com", name: "Demo Member", about: "member of Acme" },
  other: { email: "other@example.com", name: "Demo Outsider", about: "owner of Globex, on Free" },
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
    const signUp = async ({ email, name, role }: DemoAccount): Promise<UserContext> => {
      const password = makePassword();
      logins.push({ email, password });
      const user = await users.insert(tx, {
        email,
        name,
        role,
        emailVerified: true,
        greetedAt: new Date(),
      });
      await credentials.setPasswordHash(tx, user.id, await hashPassword(password));
      return { db: tx, actor: users.toActor(user) };
    };
    const admin = await signUp(accounts.admin);
    const owner = await signUp(accounts.owner);
    const member = await signUp(accounts.member);
    const other = await signUp(accounts.other);

    await createWorkspace(admin, { name: "Back office" });
    const acme = await createWorkspace(owner, { name: "Acme", slug: "acme" });
    await createWorkspace(other, { name: "Globex", slug: "globex" });
    await members.insert(tx, acme.id, member.actor.id, "member");
    await createWorkspace(member, { name: "Side project" });

    await seedBlog(admin);
    await seedMarketing(admin);
    await seedSubscription(tx, acme, accounts.owner.email);

    // All are opened first: from its first item on, the transaction is under row-level security.
    const [acmeOwner, acmeMember, globexOwner] = [
      await openWorkspace(owner, "acme"),
      await openWorkspace(member, "acme"),
      await openWorkspace(other, "globex"),
    ];
    await seedGlobexItems(globexOwner);
    await seedAcmeItems(acmeOwner, acmeMember);
    return logins;
  });
}

export async function hasDemoAccounts(db: Handle): Promise<boolean> {
  const emails = demoAccounts.map(({ email }) => email);
  return Boolean(await db.query.users.findFirst({ where: (user) => inArray(user.email, emails) }));
}
