// Finding one page of the items that a search or a label picks out, however many there are of them.
import { prefixQuery } from "@slipway/db";
import { items } from "@slipway/db/schema";
import { and, type SQL, sql } from "drizzle-orm";
import * as labels from "@/lib/labels/repository";
import type { ItemQuery } from "./schemas";

/** One condition, in two forms. */
interface Narrowing {
  /** Cheap for one item. */
  holds: SQL;
  /** All the items that meet it, from an index that knows no order. */
  ids: SQL;
  /** Whether that index can tell cheaply that they are few. A text index finds all or nothing. */
  countable: boolean;
}

/** How many items are looked at in the list's order, for each one that the page needs. */
const lookAhead = 80;

/**
 * What is common fills its page from the next items in the list's order. What is rare does not, and
 * then has few enough items to fetch and sort them all. The planner cannot choose between the two:
 * under row-level security, it does not know how common a word is.
 */
export function narrowed(
  workspaceId: string,
  query: ItemQuery,
  { filter, order, rows }: { filter: SQL | undefined; order: SQL; rows: number },
): SQL | undefined {
  const [first, ...others] = narrowingsOf(workspaceId, query);
  if (!first) return filter;
  const othersHold = others.map(({ holds }) => holds);
  const inOrder = sql`from ${items} where ${filter} order by ${order}`;
  const ahead = rows * lookAhead;
  const areFew = first.countable ? sql`not exists (${first.ids} offset ${ahead})` : sql`false`;

  return sql`${items.id} = any(array(
    with known as (
      select ${areFew} as few
    ), near as (
      select id from (select * ${inOrder} limit ${ahead}) as items
      where not (select few from known) and ${and(first.holds, ...othersHold)}
      order by ${order} limit ${rows}
    ), far as (
      select id from ${items}
      where (
        (select few from known)
        or (select count(*) from near) < ${rows} and (select true ${inOrder} limit 1 offset ${ahead})
      ) and ${and(sql`id = any(array(${first.ids}))`, filter, ...othersHold)}
      order by ${order} limit ${rows}
    )
    select id from near union all select id from far))`;
}

/** The one that is likely to have the fewest items comes first. */
function narrowingsOf(workspaceId: string, query: ItemQuery): Narrowing[] {
  const words = query.q ? [prefixQuery(query.q)] : [];
  return [
    ...words.map((typed) => ({
      holds: sql`${items.search} @@ ${typed}`,
      ids: sql`select app.search_items(${typed})`,
      countable: false,
    })),
    ...(["collection", "tag", "category"] as const).flatMap((kind) =>
      query[kind]
        ? { ...labels.filedUnder(workspaceId, items.id, kind, query[kind]), countable: true }
        : [],
    ),
  ];
}
