import { is } from "drizzle-orm";
import { toSnakeCase } from "drizzle-orm/casing";
import { getTableConfig, PgTable } from "drizzle-orm/pg-core";
import * as schema from "./schema";

export type ConstraintKind = "unique" | "foreign_key" | "check" | "not_null";

export class ConstraintError extends Error {
  override name = "ConstraintError";
  /** The table that has the constraint. */
  readonly table: string;
  /** A key's columns as PostgreSQL writes them, without their values: `kind, lower(name)`. */
  readonly key: string;

  constructor(
    readonly kind: ConstraintKind,
    readonly constraint: string,
    /** The columns of a unique or foreign key, by their names in the schema (`sourceUrl`). */
    readonly fields: string[],
    options?: ErrorOptions,
  ) {
    super(`The ${kind.replace("_", " ")} constraint ${constraint} was violated.`, options);
    const { table_name = "", detail = "" }: Partial<DriverError> = options?.cause ?? {};
    this.table = table_name;
    this.key = /^[^(]*\((.+?)\)=\(/.exec(detail)?.[1] ?? "";
  }
}

/** The database is down, out of connections or too slow. Trying again later may work. */
export class DatabaseUnavailableError extends Error {
  override name = "DatabaseUnavailableError";
}

/** PostgreSQL ended this transaction to let another go on. Running it again is safe. */
export function isDeadlock(error: unknown): boolean {
  const cause = typedError(error);
  return cause instanceof Error && "code" in cause && cause.code === "40P01";
}

interface DriverError extends Error {
  code?: string;
  constraint_name?: string;
  column_name?: string;
  table_name?: string;
  detail?: string;
}

const constraintKinds: Record<string, ConstraintKind> = {
  "23001": "foreign_key",
  "23502": "not_null",
  "23503": "foreign_key",
  "23505": "unique",
  "23514": "check",
};

// SQLSTATE classes 08, 53 and 57, then the driver's and the network's own codes.
const unavailable =
  /^((08|53|57)\w{3}|CONNECT(ION)?_\w+|QUE(UE|RY)_TIMEOUT|E(CONN\w+|NOTFOUND|AI_AGAIN|TIMEDOUT|PIPE|(HOST|NET)UNREACH))$/;

/**
 * Gives a database failure its type, and sheds Drizzle's wrapper, whose message holds the SQL and
 * its parameters. Any other error comes back as it is.
 */
export function typedError(error: unknown): unknown {
  const thrown = isDrizzleWrapper(error) ? error.cause : error;
  if (!(thrown instanceof Error)) return thrown;

  const { code = "", constraint_name, column_name }: DriverError = thrown;
  const kind = constraintKinds[code];
  if (kind) {
    const name = constraint_name ?? column_name ?? "";
    return new ConstraintError(kind, name, fieldsOfKey(name), { cause: thrown });
  }
  if (unavailable.test(code)) {
    return new DatabaseUnavailableError(thrown.message || code, { cause: thrown });
  }
  return thrown;
}

// Not `instanceof`: Next.js bundles a copy of Drizzle for pages and another for route handlers.
function isDrizzleWrapper(error: unknown): error is Error {
  return error instanceof Error && "query" in error && "params" in error;
}

function fieldsOfKey(name: string): string[] {
  for (const table of Object.values(schema)) {
    if (!is(table, PgTable)) continue;
    const { uniqueConstraints, foreignKeys } = getTableConfig(table);
    // drizzle-kit writes the generated name of a foreign key in the database's casing.
    const columns =
      uniqueConstraints.find((key) => key.getName() === name)?.columns ??
      foreignKeys.find((key) => toSnakeCase(key.getName()) === name)?.reference().columns;
    if (columns) return columns.map((column) => column.name);
  }
  return [];
}
