import type { ReactNode } from "react";
import { cn } from "./cn";

export function Skeleton({ className }: { className: string }): ReactNode {
  return <div className={cn("rounded-md bg-accent motion-safe:animate-pulse", className)} />;
}

/** Wraps the skeletons of a page, and tells a screen reader what they mean. */
export function Loading({ children }: { children: ReactNode }): ReactNode {
  return (
    <div aria-busy="true">
      <span className="sr-only">Loading</span>
      {children}
    </div>
  );
}
