// Demo data is written now, through the services, and dated as if it had grown over months.
import { leaveWorkspace, type Transaction } from "@slipway/db";
import { sql } from "drizzle-orm";
import type { Context } from "@/lib/core/context";

/** Give or take four hours, so that not all happens at this time of day. The order is kept. */
export function daysAgo(days: number): Date {
  return new Date(Date.now() - (days + Math.sin(days * 5) / 6) * 86_400_000);
}

/** The same actor, whose audit entries are dated that many days back. */
export function backdated<Ctx extends Context>(ctx: Ctx, days: number): Ctx {
  return { ...ctx, backdatedTo: daysAgo(days) };
}

export type Moment = [daysAgo: number, happen: (daysAgo: number) => Promise<unknown>];

/** Oldest first, because an audit chain is in the order in which it was written. */
export async function playBack(moments: Moment[]): Promise<void> {
  for (const [days, happen] of moments.toSorted(([a], [b]) => b - a)) await happen(days);
}

const began = sql`date_trunc('milliseconds', now())`;
const history = sql`from audit_entries where entity_id = made.id`;

/** Gives each row that this transaction made the times of its first and last audit entry. */
export async function dateRowsByTheirHistory(tx: Transaction): Promise<void> {
  await tx.execute(leaveWorkspace);
  const tables = await tx.execute<{ name: string; isEdited: boolean }>(sql`
    select table_name as name, bool_or(column_name = 'updated_at') as "isEdited"
    from information_schema.columns where table_schema = 'public' and table_name <> 'audit_entries'
    group by table_name
    having bool_or(column_name = 'created_at') and bool_or(column_name = 'id' and data_type = 'uuid')`);

  for (const { name, isEdited } of tables) {
    await tx.execute(sql`
      update ${sql.identifier(name)} as made
      set created_at = (select min(created_at) ${history})
        ${isEdited ? sql`, updated_at = (select max(created_at) ${history})` : sql``}
      where made.created_at >= ${began} and exists (select ${history})`);
  }
  // Nobody can have joined a workspace before both were there.
  await tx.execute(sql`
    update memberships set created_at = greatest(users.created_at, workspaces.created_at)
    from users, workspaces where users.id = user_id and workspaces.id = workspace_id
      and memberships.created_at >= ${began}`);
}
