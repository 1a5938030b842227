import type { Handle } from "@slipway/db";
import type { Changes, FieldValue, PostContent } from "@slipway/db/schema";
import { differences } from "@/lib/audit/changes";
import type { UserContext } from "@/lib/core/context";
import { notFoundError } from "@/lib/core/errors";
import { authorize } from "@/lib/core/permissions";
import * as authors from "../authors/repository";
import { revisionSchema } from "../schemas";
import * as revisions from "./repository";

export interface Comparison {
  all: revisions.RevisionSummary[];
  shown: revisions.RevisionSummary;
  body: string;
  previousBody: string;
  /** Of all but the body. */
  changes: Changes;
}

/** One revision, by default the newest, beside the one before it. */
export async function compareRevision(ctx: UserContext, input: unknown): Promise<Comparison> {
  authorize(ctx, "content.manage");
  const given = revisionSchema.partial({ revisionId: true }).safeParse(input).data;
  const all = given ? await revisions.list(ctx.db, given.id) : [];
  const shown = all.find(({ id }) => !given?.revisionId || id === given.revisionId);
  const revision = given && shown && (await revisions.find(ctx.db, given.id, shown.id));
  if (!shown || !revision) throw notFoundError("revision");

  const previous = (await revisions.findBefore(ctx.db, revision))?.content;
  const after = await comparableFields(ctx.db, revision.content);
  const changes = differences(previous ? await comparableFields(ctx.db, previous) : null, after);
  return { all, shown, body: revision.content.body, previousBody: previous?.body ?? "", changes };
}

async function comparableFields(
  db: Handle,
  { body, authorId, coverId, ...rest }: PostContent,
): Promise<Record<string, FieldValue>> {
  const author = authorId && ((await authors.find(db, authorId))?.name ?? "A deleted author");
  const fields = { ...rest, author, cover: coverId && `Image ${coverId.slice(0, 8)}` };
  return Object.fromEntries(Object.entries(fields).map(([name, value]) => [name, value || null]));
}
