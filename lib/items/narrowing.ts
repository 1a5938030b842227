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
  /** Only where that index can stop early, which a text index cannot. */
  firstIds?: (most: number) => SQL;
}

/** How many items are looked at in the list's order, for each one that the page needs. */
const lookAhead = 80;

/**
 * What is common fills its page from the next items in the list's order (`near`). What is rare does
 * not, and then has few enough items to fetch and sort them all (`far`). A label that has `few` goes
 * straight there. The planner cannot choose between the two: under row-level security, it does not
 * know how common a word is.
 */
export function narrowed(
  workspaceId: string,
  query: ItemQuery,
  { filter, order, rows }: { filter: SQL | undefined; order: SQL; rows: number },
): SQL | undefined {
  const all = narrowingsOf(workspaceId, query);
  const [first] = all;
  if (!first) return filter;
  const allHold = and(...all.map(({ holds }) => holds));
  const inOrder = sql`from ${items} where ${filter} order by ${order}`;
  const ahead = rows * lookAhead;
  const ifFew = all.flatMap(({ firstIds }) =>
    firstIds
      ? sql`(select coalesce(array_agg(id), '{}') from (${firstIds(ahead + 1)}) as some_of (id) having count(*) <= ${ahead}), `
      : [],
  );

  // Under row-level security, `any(array(…))` can use an index, and `any(coalesce(…))` cannot.
  return sql`${items.id} = any(array(
    with few as (
      select coalesce(${sql.join(ifFew)} null::uuid[]) as ids
    ), near as (
      select id from (select * ${inOrder} limit ${ahead}) as items
      where (select ids is null from few) and ${allHold}
      order by ${order} limit ${rows}
    ), far as (
      select id from ${items}
      where (
        (select ids is not null from few)
        or (select count(*) from near) < ${rows} and (select true ${inOrder} limit 1 offset ${ahead})
      )
      and id = any(array(select unnest(coalesce(ids, array(${first.ids}))) from few))
      and ${and(filter, all.length > 1 ? allHold : undefined)}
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
    })),
    ...(["collection", "tag", "category"] as const).flatMap((kind) =>
      query[kind] ? labels.filedUnder(workspaceId, items.id, kind, query[kind]) : [],
    ),
  ];
}
