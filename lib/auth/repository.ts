import type { Handle } from "@slipway/db";
import { accounts, memberships, type NewUserRow, users } from "@slipway/db/schema";
import { eq, notExists, type SQL, sql } from "drizzle-orm";
import type { UserActor } from "@/lib/core/context";
import { only } from "@/lib/core/rows";

const actor = {
  type: sql<"user">`'user'`,
  id: users.id,
  name: users.name,
  email: users.email,
  siteRole: users.role,
};

export async function find(db: Handle, id: string): Promise<UserActor | undefined> {
  const [user] = await select(db, eq(users.id, id));
  return user;
}

export function listWithoutWorkspace(db: Handle): Promise<UserActor[]> {
  return select(
    db,
    notExists(db.select().from(memberships).where(eq(memberships.userId, users.id))),
  );
}

/** Holds the user until the transaction ends, without blocking rows that refer to them. */
export async function lock(db: Handle, id: string): Promise<void> {
  await db.select({ id: users.id }).from(users).where(eq(users.id, id)).for("no key update");
}

/** Writes the rows that a sign-up would. */
export async function insertWithPassword(
  db: Handle,
  values: NewUserRow,
  passwordHash: string,
): Promise<UserActor> {
  const user = only(await db.insert(users).values(values).returning(actor));
  await db.insert(accounts).values({
    userId: user.id,
    providerId: "credential",
    accountId: user.id,
    password: passwordHash,
  });
  return user;
}

function select(db: Handle, filter: SQL): Promise<UserActor[]> {
  return db.select(actor).from(users).where(filter);
}
