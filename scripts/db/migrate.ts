import { applyMigrations, openDatabase } from "../support/database";
import { loadSettings } from "../support/settings";

export default async function migrate(): Promise<void> {
  const { db } = await openDatabase(loadSettings());
  await applyMigrations(db);
}
