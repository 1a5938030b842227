import { ChevronRight, ChevronsLeft } from "lucide-react";
import type { ReactNode } from "react";
import { ButtonLink } from "@/components/ui/button";
import { type Query, withQuery } from "./address";

export function Pager({
  query,
  nextCursor,
}: {
  query: Query;
  nextCursor: string | null;
}): ReactNode {
  if (!query.cursor && !nextCursor) return null;
  return (
    <nav aria-label="Pages" className="mt-4 flex justify-end gap-2">
      {query.cursor && (
        <ButtonLink href={withQuery(query, {})}>
          <ChevronsLeft /> First page
        </ButtonLink>
      )}
      {nextCursor && (
        <ButtonLink href={withQuery(query, { cursor: nextCursor })}>
          Next <ChevronRight />
        </ButtonLink>
      )}
    </nav>
  );
}
