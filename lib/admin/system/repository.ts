import type { Handle } from "@slipway/db";
import { sql } from "drizzle-orm";
import { only } from "@/lib/core/rows";

export type Server = {
  version: string;
  bytes: number;
  /** The protocol, if the connection that the server sees is encrypted. */
  tls: string | null;
  connections: number;
  busyConnections: number;
  maxConnections: number;
};

export type TableSize = { id: string; rows: number; dataBytes: number; indexBytes: number };

export async function ping(db: Handle): Promise<void> {
  await db.execute(sql`select 1`);
}

export async function describeServer(db: Handle): Promise<Server> {
  const rows = await db.execute<Server>(sql`
    select
      current_setting('server_version') as version,
      pg_database_size(current_database())::float8 as bytes,
      (select version from pg_stat_ssl where pid = pg_backend_pid()) as tls,
      count(*)::int as connections,
      (count(*) filter (where state <> 'idle'))::int as "busyConnections",
      current_setting('max_connections')::int as "maxConnections"
    from pg_stat_activity where datname = current_database() and usename is not null`);
  return only(rows);
}

/** Largest first. The rows are the server's estimate. */
export async function listTableSizes(db: Handle): Promise<TableSize[]> {
  const rows = await db.execute<TableSize>(sql`
    select relid::regclass::text as id, n_live_tup::float8 as rows,
      pg_table_size(relid)::float8 as "dataBytes", pg_indexes_size(relid)::float8 as "indexBytes"
    from pg_stat_user_tables where schemaname = 'public'
    order by pg_total_relation_size(relid) desc, relname`);
  return [...rows];
}

export async function listAppliedMigrations(
  db: Handle,
): Promise<{ name: string; appliedAt: Date }[]> {
  const rows = await db.execute<{ name: string; time: string }>(
    sql`select name, to_json(applied_at) #>> '{}' as time from drizzle.migrations order by applied_at`,
  );
  return rows.map(({ name, time }) => ({ name, appliedAt: new Date(time) }));
}
