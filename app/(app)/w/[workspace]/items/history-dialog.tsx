"use client";

import { X } from "lucide-react";
import { type ReactNode, useState } from "react";
import { History } from "@/components/audit/history";
import { Form } from "@/components/form/form";
import { Alert } from "@/components/ui/alert";
import { Button } from "@/components/ui/button";
import { closeDialog, Dialog } from "@/components/ui/dialog";
import { Loading, Skeleton } from "@/components/ui/skeleton";
import { itemActions } from "@/lib/audit/actions";
import { inSentenceCase } from "@/lib/core/words";
import { restoreVersionAction } from "./actions";
import { useItemHistory } from "./use-item-history";

export interface HistoryTarget {
  workspace: string;
  id: string;
  name: string;
  mayRestore: boolean;
}

export default function HistoryDialog({
  workspace,
  id,
  name,
  mayRestore,
  onClose,
}: HistoryTarget & { onClose: () => void }): ReactNode {
  const [action, setAction] = useState<string>();
  const [restored, setRestored] = useState(false);
  const { entries, counts, loading, error, loadMore, reload } = useItemHistory(
    workspace,
    id,
    action,
  );
  const total = Object.values(counts).reduce((sum, count) => sum + count, 0);
  const filters = [
    { value: undefined, label: "All", count: total },
    ...itemActions.map((value) => ({
      value,
      label: inSentenceCase(value.replace("item.", "")),
      count: counts[value] ?? 0,
    })),
  ];

  return (
    <Dialog
      wide
      title={`History of ${name}`}
      description="Every change, newest first."
      onClose={onClose}
    >
      <Button
        variant="ghost"
        size="icon"
        aria-label="Close"
        onClick={closeDialog}
        className="absolute top-5 right-4"
      >
        <X />
      </Button>
      <div className="mb-5 flex min-h-7 flex-wrap gap-1.5">
        {filters
          .filter(({ count }) => count > 0)
          .map(({ value, label, count }) => (
            <button
              key={label}
              type="button"
              aria-pressed={value === action}
              onClick={() => setAction(value)}
              className="h-7 rounded-full border px-2.5 text-xs font-medium hover:bg-muted aria-pressed:border-foreground aria-pressed:bg-foreground aria-pressed:text-background"
            >
              {label} <span className="font-normal tabular-nums">{count}</span>
            </button>
          ))}
      </div>
      {/* The toast is behind the dialog. */}
      {restored && (
        <Alert tone="success" role="alert" className="mb-5">
          The item is now as it was in that version.
        </Alert>
      )}
      <History
        entries={entries}
        subject={() => "this item"}
        showChanges="collapsed"
        footer={(entry) =>
          // The newest entry of all is the item as it is.
          mayRestore &&
          (action || entry !== entries[0]) && (
            <Form
              action={restoreVersionAction}
              hidden={{ workspace, id, entryId: entry.id }}
              onSuccess={() => {
                setRestored(true);
                reload();
              }}
              className="grid justify-items-start gap-1"
            >
              <button
                type="submit"
                className="h-6 rounded-sm text-xs font-medium text-primary hover:underline"
              >
                Restore this version
              </button>
            </Form>
          )
        }
      />
      {loading && (
        <Loading>
          <Skeleton className="mt-4 h-24" />
        </Loading>
      )}
      {error && (
        <Alert tone="destructive" role="alert" className="mt-4">
          {error}{" "}
          <button type="button" onClick={reload} className="font-medium underline">
            Try again
          </button>
        </Alert>
      )}
      {loadMore && (
        <Button onClick={loadMore} aria-disabled={loading || undefined} className="mt-5 w-full">
          Show older
        </Button>
      )}
    </Dialog>
  );
}
