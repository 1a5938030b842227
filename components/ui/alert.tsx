import { CircleAlert } from "lucide-react";
import type { ComponentProps, ReactNode } from "react";
import { cn } from "./cn";
import { type Tone, tones } from "./tone";

export function Alert({
  tone,
  className,
  children,
  ...props
}: ComponentProps<"div"> & { tone: Tone }): ReactNode {
  return (
    <div className={cn("flex gap-2.5 rounded-md px-3 py-2.5", tones[tone], className)} {...props}>
      <CircleAlert className="mt-0.5" />
      <div className="min-w-0 wrap-anywhere">{children}</div>
    </div>
  );
}
