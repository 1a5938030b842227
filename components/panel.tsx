import type { ReactNode } from "react";
import { Card } from "./ui/card";

/** A titled card of rows, as on a settings page. */
export function Panel({ title, children }: { title: string; children: ReactNode }): ReactNode {
  return (
    <section aria-label={title} className="mb-8 max-w-3xl">
      <h2 className="mb-3 font-semibold">{title}</h2>
      <Card className="divide-y">{children}</Card>
    </section>
  );
}

interface RowProps {
  icon?: ReactNode;
  title: ReactNode;
  description?: ReactNode;
  /** Its buttons. */
  children?: ReactNode;
}

export function PanelRow({ icon, title, description, children }: RowProps): ReactNode {
  return (
    <div
      data-row
      className="flex flex-wrap items-center justify-between gap-x-6 gap-y-3 px-4 py-3.5"
    >
      <div className="flex min-w-0 flex-1 basis-52 items-center gap-3">
        {icon}
        <div className="min-w-0 wrap-anywhere">
          <div className="flex flex-wrap items-center gap-x-2 font-medium">{title}</div>
          {description && <div className="text-[13px]/5 text-muted-foreground">{description}</div>}
        </div>
      </div>
      {children && (
        <div className="ml-auto flex flex-wrap items-end justify-end gap-2">{children}</div>
      )}
    </div>
  );
}
