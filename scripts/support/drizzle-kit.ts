import { createRequire } from "node:module";

// Its ES module build calls `require`, and fails.
const kit: typeof import("drizzle-kit/api") = createRequire(import.meta.url)("drizzle-kit/api");

export type Schema = Record<string, unknown>;

export function snapshotOf(schema: Schema): ReturnType<typeof kit.generateDrizzleJson> {
  return kit.generateDrizzleJson(schema, undefined, undefined, "snake_case");
}

/** The SQL that builds the schema in an empty database, or in one that has `present`. */
export function createStatements(schema: Schema, present: Schema = {}): Promise<string[]> {
  return kit.generateMigration(snapshotOf(present), snapshotOf(schema));
}
