import type { ExtractTablesWithRelations } from "drizzle-orm";
import type { PgDatabase } from "drizzle-orm/pg-core";
import {
  drizzle,
  type PostgresJsDatabase,
  type PostgresJsQueryResultHKT,
  type PostgresJsTransaction,
} from "drizzle-orm/postgres-js";
import type postgres from "postgres";
import { type ConnectionOptions, connect } from "./connection";
import { inOneTrip } from "./one-trip";
import * as schema from "./schema";
import { requireWhere } from "./where-guard";

type Schema = typeof schema;

export type Database = PostgresJsDatabase<Schema> & { $client: postgres.Sql };
export type Transaction = PostgresJsTransaction<Schema, ExtractTablesWithRelations<Schema>>;
/** A database or a transaction. */
export type Handle = PgDatabase<PostgresJsQueryResultHKT, Schema>;

/** Connects on first use. Close it with `db.$client.end()`. */
export function createDatabase(url: string, options: ConnectionOptions = {}): Database {
  return wrap(connect(url, options));
}

/** Another handle on the same pool, which reports each statement that is sent through it. */
export function onStatement(db: Database, listener: (statement: string) => void): Database {
  return wrap(db.$client, listener);
}

function wrap(client: postgres.Sql, listener?: (statement: string) => void): Database {
  const db = drizzle({
    client: inOneTrip(client),
    schema,
    casing: "snake_case",
    // The logger is the one hook that sees every statement, built or raw, before it is sent.
    logger: {
      logQuery(statement) {
        requireWhere(statement);
        listener?.(statement);
      },
    },
  });
  return Object.assign(db, { $client: client });
}
