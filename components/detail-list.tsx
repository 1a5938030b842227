import type { ReactNode } from "react";
import { Card } from "./ui/card";

/** A record's fields, by their labels. */
export function DetailList({ details }: { details: Record<string, ReactNode> }): ReactNode {
  return (
    <Card>
      <dl className="grid grid-cols-[5.5rem_minmax(0,1fr)] gap-3 p-4 text-[13px]/5">
        {Object.entries(details).map(([label, value]) => (
          <div key={label} className="contents">
            <dt className="text-muted-foreground">{label}</dt>
            <dd className="wrap-anywhere">
              {value || <span className="text-muted-foreground">None</span>}
            </dd>
          </div>
        ))}
      </dl>
    </Card>
  );
}
