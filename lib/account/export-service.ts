import * as audit from "@/lib/audit/repository";
import { auditPageSchema } from "@/lib/audit/schemas";
import * as credentials from "@/lib/auth/credentials/repository";
import * as sessions from "@/lib/auth/sessions/repository";
import * as comments from "@/lib/comments/repository";
import { commentPageSchema } from "@/lib/comments/schemas";
import type { UserContext } from "@/lib/core/context";
import { allPages } from "@/lib/core/pagination";
import { requireRecentSignIn } from "@/lib/core/permissions";
import { inWorkspace } from "@/lib/core/transaction";
import * as items from "@/lib/items/repository";
import { listItemsSchema } from "@/lib/items/schemas";
import { submissionsOf } from "@/lib/marketing/personal-data";
import { limit } from "@/lib/rate-limit/service";
import * as securityLog from "@/lib/security-log/repository";
import { listOwnSecurityEvents } from "@/lib/security-log/service";
import * as workspaces from "@/lib/workspaces/repository";
import { getAccount } from "./service";

/** The user's data as one JSON document, in pieces, so that its size does not matter. It holds no secret. */
export async function exportAccount(ctx: UserContext): Promise<AsyncGenerator<string>> {
  requireRecentSignIn(ctx);
  await limit(ctx, "export", ctx.actor.id);
  await securityLog.record(ctx.db, ctx, "data_exported", ctx.actor.id);
  return pieces(ctx);
}

async function* pieces(ctx: UserContext): AsyncGenerator<string> {
  const { id } = ctx.actor;
  yield `{"account":${JSON.stringify(await getAccount(ctx))},`;
  yield `\n"signIn":${JSON.stringify(await credentials.list(ctx.db, id))},`;
  yield `\n"sessions":${JSON.stringify(await sessions.list(ctx.db, id))},`;
  yield `\n"submissions":${JSON.stringify(await submissionsOf(ctx.db, id))},`;
  yield* list(
    "securityEvents",
    allPages((page) => listOwnSecurityEvents(ctx, page)),
  );

  // What they wrote in a workspace that they have left stays with that workspace.
  yield ',\n"workspaces":[';
  for (const [index, { workspace, role }] of (
    await workspaces.listMemberships(ctx.db, id)
  ).entries()) {
    const member = { ...ctx, workspace, role };
    const created = (trashed: boolean) =>
      allPages((page) =>
        inWorkspace(member, (tx) =>
          items.list(tx, workspace.id, { ...listItemsSchema.parse(page), trashed, createdBy: id }),
        ),
      );
    const changes = allPages((page) =>
      inWorkspace(member, (tx) =>
        audit.list(tx, workspace.id, { ...auditPageSchema.parse(page), actor: id }),
      ),
    );

    yield `${index > 0 ? "," : ""}\n{"workspace":${JSON.stringify(workspace)},"role":"${role}",`;
    yield* list("itemsCreated", created(false));
    yield ",";
    yield* list("itemsInTrash", created(true));
    yield ",";
    yield* list("changesMade", changes);
    yield ",";
    yield* list(
      "comments",
      allPages((page) =>
        inWorkspace(member, (tx) =>
          comments.list(tx, workspace.id, { ...commentPageSchema.parse(page), createdBy: id }),
        ),
      ),
    );
    yield "}";
  }
  yield "]}\n";
}

async function* list(name: string, rows: AsyncIterable<unknown>): AsyncGenerator<string> {
  yield `\n"${name}":[`;
  let separator = "";
  for await (const row of rows) {
    yield `${separator}\n${JSON.stringify(row)}`;
    separator = ",";
  }
  yield "]";
}
