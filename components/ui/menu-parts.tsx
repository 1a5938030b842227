import type { ReactNode } from "react";

/** For a link or a button inside a `Menu`. */
export const menuItemClass =
  "flex min-h-8 w-full items-center gap-2.5 rounded-md px-2 py-1 text-left hover:bg-accent focus-visible:-outline-offset-2";

export function MenuHeading({ children }: { children: ReactNode }): ReactNode {
  return <p className="truncate px-2 py-1.5 text-xs text-muted-foreground">{children}</p>;
}

export function MenuSeparator(): ReactNode {
  return <hr className="-mx-1 my-1" />;
}
