import { SearchX } from "lucide-react";
import type { ReactNode } from "react";
import { EmptyState } from "@/components/empty-state";
import { ButtonLink } from "@/components/ui/button";

export default function SiteNotFound(): ReactNode {
  return (
    <EmptyState
      icon={SearchX}
      heading="h1"
      title="Page not found"
      description="The address is wrong, or the page is not open to you."
    >
      <ButtonLink href="/" variant="primary">
        Go to the home page
      </ButtonLink>
      <ButtonLink href="/dashboard" prefetch={false}>
        Go to the dashboard
      </ButtonLink>
    </EmptyState>
  );
}
