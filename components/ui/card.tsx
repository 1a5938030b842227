import type { ComponentProps, ReactNode } from "react";
import { cn } from "./cn";

export function Card({ className, ...props }: ComponentProps<"div">): ReactNode {
  return <div className={cn("rounded-lg border bg-card", className)} {...props} />;
}
