// The journal is imported, because a serverless deployment has no migrations folder to read.
import journal from "@/drizzle/meta/_journal.json";
import type { Context } from "@/lib/core/context";
import { authorize } from "@/lib/core/permissions";
import * as system from "./repository";

export interface Migration {
  name: string;
  /** "unknown" is in the database but not in this release. */
  state: "applied" | "pending" | "unknown";
  appliedAt?: Date;
}

export interface SystemState {
  latencyMs: number;
  server: system.Server;
  tables: system.TableSize[];
  migrations: Migration[];
}

export async function getSystemState(ctx: Context): Promise<SystemState> {
  authorize(ctx, "admin.read");
  const [server, tables, applied] = await Promise.all([
    system.describeServer(ctx.db),
    system.listTableSizes(ctx.db),
    system.listAppliedMigrations(ctx.db),
  ]);
  // Last, so that it does not include opening a connection.
  const start = performance.now();
  await system.ping(ctx.db);
  const latencyMs = performance.now() - start;

  const known = journal.entries.map(({ tag }) => tag);
  const migrations: Migration[] = [
    ...applied.map(
      (row): Migration => ({ ...row, state: known.includes(row.name) ? "applied" : "unknown" }),
    ),
    ...known
      .filter((name) => !applied.some((row) => row.name === name))
      .map((name): Migration => ({ name, state: "pending" })),
  ];
  return { latencyMs, server, tables, migrations };
}
