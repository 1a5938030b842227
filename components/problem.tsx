import { Lock, SearchX, TriangleAlert } from "lucide-react";
import type { ReactNode } from "react";
import type { ErrorCode } from "@/lib/core/errors";
import { EmptyState } from "./empty-state";
import { ButtonLink, buttonClass } from "./ui/button";

/** Stands in for a page that could not be shown. */
export function Problem({ code, message }: { code: ErrorCode; message: string }): ReactNode {
  const ours = code === "internal" || code === "unavailable";
  const { icon, title } =
    code === "forbidden"
      ? { icon: Lock, title: "You do not have access" }
      : {
          icon: TriangleAlert,
          title: ours ? "This page could not load" : "This address is not valid",
        };

  return (
    <EmptyState icon={icon} heading="h1" title={title} description={message}>
      {code !== "forbidden" && (
        <a href="?" className={buttonClass({ variant: "primary" })}>
          {ours ? "Try again" : "Clear the filters"}
        </a>
      )}
      <ButtonLink href="/dashboard" prefetch={false}>
        Go to the dashboard
      </ButtonLink>
    </EmptyState>
  );
}

export function NotFound(): ReactNode {
  return (
    <EmptyState
      icon={SearchX}
      heading="h1"
      title="Page not found"
      description="The address is wrong, or this was deleted, or it belongs to a workspace that you are not in."
    >
      <ButtonLink href="/dashboard" prefetch={false} variant="primary">
        Go to the dashboard
      </ButtonLink>
    </EmptyState>
  );
}
