import type { ReactNode } from "react";
import { cn } from "./cn";
import { type Tone, tones } from "./tone";

export function Badge({
  tone = "neutral",
  children,
}: {
  tone?: Tone;
  children: ReactNode;
}): ReactNode {
  return (
    <span
      className={cn(
        "inline-block max-w-full shrink-0 truncate rounded-sm px-1.5 py-0.5 align-middle text-xs font-medium",
        tones[tone],
      )}
    >
      {children}
    </span>
  );
}
