import { applyMigrations, openDatabase } from "../support/database";
import { loadSettings } from "../support/settings";

export default async function migrate(): Promise<void> {
  await applyMigrations(await openDatabase(loadSettings()));
}
