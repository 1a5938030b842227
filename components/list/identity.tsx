import type { ReactNode } from "react";

interface Props {
  avatar: ReactNode;
  title: ReactNode;
  detail?: string | null;
}

/** A picture with a name and a line below it, as in the first cell of a row. */
export function Identity({ avatar, title, detail }: Props): ReactNode {
  return (
    <span className="flex min-w-0 items-center gap-2.5">
      {avatar}
      <span className="min-w-0">
        <span className="flex items-center gap-2 font-medium">{title}</span>
        {detail && <span className="block truncate text-xs text-muted-foreground">{detail}</span>}
      </span>
    </span>
  );
}
