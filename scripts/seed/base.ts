import type { Database } from "@slipway/db";
import * as users from "@/lib/users/repository";
import { ensureWorkspace } from "@/lib/workspaces/service";

/** What every database needs, production included: a workspace for each user, imported ones too. */
export async function seedBase(db: Database): Promise<void> {
  for (const user of await users.listWithoutWorkspace(db)) {
    await ensureWorkspace({ db, actor: users.toActor(user) });
  }
}
