import { redrawSchemaDiagram } from "../support/schema-diagram";
import { runTool } from "../support/tools";

/** Compares the schema with the last snapshot, so it needs no database. */
export default async function generate(args: string[]): Promise<number> {
  const code = await runTool("drizzle-kit", ["generate", ...args]);
  if (code === 0) redrawSchemaDiagram();
  return code;
}
