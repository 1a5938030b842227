import { ChevronRight, ChevronsLeft } from "lucide-react";
import type { ReactNode } from "react";
import { ButtonLink } from "@/components/ui/button";
import { type Query, withQuery } from "./address";

export function Pager({
  query,
  nextCursor,
  name = "cursor",
}: {
  query: Query;
  nextCursor: string | null;
  /** The parameter, where a page has two lists. */
  name?: string;
}): ReactNode {
  if (!query[name] && !nextCursor) return null;
  return (
    <nav
      aria-label={name === "cursor" ? "Pages" : `Pages of ${name}`}
      className="mt-4 flex justify-end gap-2"
    >
      {query[name] && (
        <ButtonLink href={withQuery(query, { [name]: undefined })}>
          <ChevronsLeft /> First page
        </ButtonLink>
      )}
      {nextCursor && (
        <ButtonLink href={withQuery(query, { [name]: nextCursor })}>
          Next <ChevronRight />
        </ButtonLink>
      )}
    </nav>
  );
}
