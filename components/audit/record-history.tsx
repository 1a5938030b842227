import type { ReactNode } from "react";
import type { Query } from "@/components/list/address";
import { Pager } from "@/components/list/pager";
import { Section } from "@/components/section";
import type { AuditEntry } from "@/lib/audit/schemas";
import type { Page } from "@/lib/core/pagination";
import { History } from "./history";

/** The end of a record's own page. */
export function RecordHistory({
  noun,
  history,
  query,
}: {
  noun: string;
  history: Page<AuditEntry>;
  query: Query;
}): ReactNode {
  return (
    <div className="mt-8">
      <Section title="History">
        <History entries={history.data} subject={() => `this ${noun}`} showChanges absoluteTimes />
        {history.data.length === 0 && (
          <p className="text-muted-foreground">No change has been recorded.</p>
        )}
        <Pager query={query} nextCursor={history.nextCursor} />
      </Section>
    </div>
  );
}
