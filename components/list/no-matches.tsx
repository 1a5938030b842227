import { SearchX } from "lucide-react";
import type { ReactNode } from "react";
import { EmptyState } from "@/components/empty-state";
import { ButtonLink } from "@/components/ui/button";

export function NoMatches({ clearHref = "?" }: { clearHref?: string }): ReactNode {
  return (
    <EmptyState
      icon={SearchX}
      title="Nothing matches"
      description="Try other words, or clear the filters."
    >
      <ButtonLink href={clearHref}>Clear the filters</ButtonLink>
    </EmptyState>
  );
}
