import type { Changes, FieldValue } from "@slipway/db/schema";
import type { ReactNode } from "react";

/** Each changed field with its old and new value. */
export function ChangeList({ changes }: { changes: Changes }): ReactNode {
  return (
    <dl className="mt-2 divide-y rounded-lg border bg-card text-[13px]">
      {Object.entries(changes).map(([field, change]) => {
        const [before, after] = [inWords(change.old), inWords(change.new)];
        return (
          <div key={field} className="grid gap-x-3 gap-y-1 px-3 py-2 sm:grid-cols-[6.5rem_1fr]">
            <dt className="text-muted-foreground first-letter:uppercase sm:pt-0.5">
              {labelOf(field)}
            </dt>
            <dd className="flex min-w-0 flex-wrap items-start gap-1 whitespace-pre-line wrap-anywhere *:rounded-sm *:px-1.5 *:py-0.5">
              {before && (
                <del className="bg-destructive/10 text-destructive">
                  <span className="sr-only">Was: </span>
                  {before}
                </del>
              )}
              {after && (
                <ins className="bg-success/10 text-success no-underline">
                  <span className="sr-only">Now: </span>
                  {after}
                </ins>
              )}
            </dd>
          </div>
        );
      })}
    </dl>
  );
}

function labelOf(field: string): string {
  return field.replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`).replace(/\burl\b/, "URL");
}

function inWords(value: FieldValue): string {
  if (typeof value === "boolean") return value ? "Yes" : "No";
  return Array.isArray(value) ? value.join(", ") : String(value ?? "");
}
