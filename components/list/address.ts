export type Query = Record<string, string | undefined>;

/** A link to the current page with some of its query changed. Any change starts at the first page. */
export function withQuery(query: Query, changes: Query): string {
  const search = new URLSearchParams();
  for (const [name, value] of Object.entries({ ...query, cursor: undefined, ...changes })) {
    if (value) search.set(name, value);
  }
  return `?${search}`;
}
