import { diffLines, diffWordsWithSpace } from "diff";
import type { ReactNode } from "react";
import { DifferenceParts } from "@/components/audit/change-list";

/** The whole text, with what was taken out and put in. */
export function BodyDifference({ before, after }: { before: string; after: string }): ReactNode {
  // The work grows with the square of the changes, so each way gives up at some point.
  const parts = diffWordsWithSpace(before, after, { maxEditLength: 400 }) ??
    diffLines(before, after, { maxEditLength: 1000 }) ?? [
      { value: before, added: false, removed: true },
      { value: after, added: true, removed: false },
    ];
  return (
    <div className="rounded-lg border bg-card p-4 font-mono text-[13px]/6 whitespace-pre-wrap wrap-anywhere">
      {before || after ? (
        <DifferenceParts parts={parts} />
      ) : (
        <span className="text-muted-foreground">It has no text.</span>
      )}
    </div>
  );
}
