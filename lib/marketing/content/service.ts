// The FAQ, the changelog and announcements, as readers get them. The admin kit does all the writing.
import type { ChangelogEntryRow } from "@slipway/db/schema";
import type { Context } from "@/lib/core/context";
import { renderMarkdown } from "@/lib/markdown/render";
import * as content from "./repository";

export {
  listAnnouncements,
  secondsUntilNextAnnouncement,
  secondsUntilNextChange,
} from "./repository";

export interface FaqGroup {
  category: string;
  entries: { id: string; question: string; html: string }[];
}

export type Change = Pick<ChangelogEntryRow, "id" | "title" | "version" | "kind"> & {
  html: string;
  publishedAt: Date;
};

/** A category stands where its first question does. */
export async function listFaq({ db }: Pick<Context, "db">): Promise<FaqGroup[]> {
  const all = await content.listFaq(db);
  return [...new Set(all.map(({ category }) => category))].map((category) => ({
    category,
    entries: all
      .filter((entry) => entry.category === category)
      .map(({ id, question, answer }) => ({ id, question, html: renderPart(id, answer) })),
  }));
}

export async function listChanges(
  { db }: Pick<Context, "db">,
  baseUrl?: string,
): Promise<Change[]> {
  return (await content.listChanges(db)).map(
    ({ id, title, version, kind, body, publishedAt, createdAt }) => ({
      id,
      title,
      version,
      kind,
      html: renderPart(id, body, baseUrl),
      publishedAt: publishedAt ?? createdAt,
    }),
  );
}

function renderPart(id: string, source: string, baseUrl?: string): string {
  return renderMarkdown(source, { topHeading: 3, idPrefix: `${id.slice(0, 8)}-`, baseUrl }).html;
}
