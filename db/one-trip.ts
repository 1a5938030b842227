// Unless it knows the type of every parameter, the driver first asks the server for them, which
// doubles the round trips of a statement that is not prepared. None is, for the sake of poolers.
import type postgres from "postgres";

/** PostgreSQL's "unknown": it takes the value as text, and works out the type itself. */
const unknownType = 705;

type Client = postgres.Sql | postgres.TransactionSql;
type Work = (client: Client) => unknown;

/** What Drizzle uses of a client, sending each statement in one round trip. */
export function inOneTrip(client: Client): postgres.Sql {
  const untyped = (value: unknown): unknown =>
    value === null || ["string", "number", "boolean"].includes(typeof value)
      ? client.typed(value, unknownType)
      : value;

  const wrapped = {
    options: (client as postgres.Sql).options,
    unsafe: (text: string, values: unknown[], options?: postgres.UnsafeQueryOptions) =>
      client.unsafe(text, values.map(untyped) as never[], options),
    begin: (work: Work) => (client as postgres.Sql).begin((tx) => work(inOneTrip(tx))),
    savepoint: (work: Work) =>
      (client as postgres.TransactionSql).savepoint((tx) => work(inOneTrip(tx))),
  };
  return wrapped as unknown as postgres.Sql;
}
