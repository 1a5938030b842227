import type { Metadata } from "next";
import Link from "next/link";
import { ChangeList } from "@/components/audit/change-list";
import { ActionButton } from "@/components/form/action-button";
import { PageHeader } from "@/components/page-header";
import { Section } from "@/components/section";
import { Badge } from "@/components/ui/badge";
import { Time } from "@/components/ui/time";
import { compareRevision } from "@/lib/blog/revisions/service";
import { userPage } from "@/lib/web/page";
import { restoreRevisionAction } from "./actions";
import { BodyDifference } from "./body-difference";

export const metadata: Metadata = { title: "Revisions" };

const kinds = { autosave: "Autosaved", save: "Saved", restore: "Restored", publish: "Published" };

export default userPage(async (ctx, { params: { id }, query }) => {
  const { all, shown, body, previousBody, changes } = await compareRevision(ctx, {
    id,
    revisionId: query.revision,
  });
  return (
    <>
      <PageHeader
        title="Revisions"
        back={{ href: `/admin/posts/${id}/edit`, label: "Back to the editor" }}
      >
        {shown !== all[0] && (
          <ActionButton
            action={restoreRevisionAction}
            hidden={{ id, revisionId: shown.id }}
            variant="primary"
          >
            Restore this revision
          </ActionButton>
        )}
      </PageHeader>
      <div className="grid grid-cols-1 items-start gap-8 lg:grid-cols-[17rem_minmax(0,1fr)]">
        <nav
          aria-label="Revisions"
          className="max-h-64 divide-y overflow-y-auto rounded-lg border bg-card lg:max-h-[75dvh]"
        >
          {all.map((revision) => (
            <Link
              key={revision.id}
              href={`?revision=${revision.id}`}
              prefetch={false}
              scroll={false}
              aria-current={revision === shown ? "true" : undefined}
              className="flex items-center justify-between gap-2 px-3 py-2.5 -outline-offset-2 hover:bg-muted aria-[current]:bg-muted aria-[current]:shadow-[inset_2px_0_var(--primary)]"
            >
              <span className="min-w-0 font-medium">
                <Time value={revision.updatedAt} format="dateTime" />
                <span className="block truncate text-xs font-normal text-muted-foreground">
                  {revision.editorName ?? "A deleted user"}
                </span>
              </span>
              <Badge tone={revision.kind === "publish" ? "success" : undefined}>
                {kinds[revision.kind]}
              </Badge>
            </Link>
          ))}
        </nav>
        <Section
          title={
            shown.kind === "publish" ? "What changed for readers" : "What this revision changed"
          }
        >
          <div className="grid grid-cols-1 gap-4">
            {Object.keys(changes).length > 0 && <ChangeList changes={changes} />}
            <BodyDifference before={previousBody} after={body} />
          </div>
        </Section>
      </div>
    </>
  );
});
