import { openDatabase } from "../support/database";
import { loadSettings } from "../support/settings";
import { runTool } from "../support/tools";

export default async function studio(args: string[]): Promise<number> {
  const { url } = await openDatabase(loadSettings());
  return runTool("drizzle-kit", ["studio", ...args], { env: { DATABASE_URL: url } });
}
