import type { ReactNode } from "react";
import { Card } from "./ui/card";

interface Props {
  total: string;
  /** What follows the total. */
  caption: string;
  bars: { label: string; value: number; text: string }[];
  lastLabel: string;
}

/** Plain HTML, so it costs the browser no script. */
export function BarChart({ total, caption, bars, lastLabel }: Props): ReactNode {
  const most = Math.max(1, ...bars.map(({ value }) => value));
  return (
    <Card className="@container p-4">
      <p className="text-[13px] text-muted-foreground">
        <span className="font-medium text-foreground tabular-nums">{total}</span> {caption}
      </p>
      <ol className={`mt-4 flex h-24 ${gapFor(bars.length)}`}>
        {bars.map(({ label, value, text }) => (
          <li
            key={label}
            title={`${label}: ${text}`}
            className="flex flex-1 items-end rounded-xs hover:bg-muted"
          >
            <span
              style={{ height: `${(Math.max(value, 0) / most) * 100}%` }}
              className={`min-h-0.5 w-full rounded-xs ${value > 0 ? "bg-primary" : value < 0 ? "bg-destructive" : "bg-border"}`}
            />
            <span className="sr-only">{`${label}: ${text}`}</span>
          </li>
        ))}
      </ol>
      <p aria-hidden="true" className="mt-2 flex justify-between text-xs text-muted-foreground">
        <span>{bars[0]?.label}</span>
        <span>{lastLabel}</span>
      </p>
    </Card>
  );
}

function gapFor(bars: number): string {
  if (bars > 31) return "gap-px";
  return bars > 12 ? "gap-0.5 @md:gap-1.5" : "gap-1.5 @md:gap-5";
}
