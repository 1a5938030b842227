import { runTool } from "../support/tools";

/** Compares the schema with the last snapshot, so it needs no database. */
export default function generate(args: string[]): Promise<number> {
  return runTool("drizzle-kit", ["generate", ...args]);
}
