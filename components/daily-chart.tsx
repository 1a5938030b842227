import type { ReactNode } from "react";
import { formatCount } from "@/lib/core/count";
import { Card } from "./ui/card";

const dayName = (day: string): string =>
  new Date(day).toLocaleDateString("en", { month: "short", day: "numeric", timeZone: "UTC" });

/** A bar for each day. Plain HTML, so it costs the browser no script. */
export function DailyChart({
  days,
  noun,
  total = days.reduce((sum, { count }) => sum + count, 0),
}: {
  days: { day: string; count: number }[];
  noun: string;
  /** For when the days do not add up to it. */
  total?: number;
}): ReactNode {
  const most = Math.max(1, ...days.map(({ count }) => count));

  return (
    <Card className="@container p-4">
      <p className="text-[13px] text-muted-foreground">
        <span className="font-medium text-foreground tabular-nums">{formatCount(total)}</span>{" "}
        {noun} in the last {days.length} days (UTC)
      </p>
      <ol className={`mt-4 flex h-24 ${days.length > 31 ? "gap-px" : "gap-0.5 @xl:gap-1"}`}>
        {days.map(({ day, count }) => (
          <li
            key={day}
            title={`${dayName(day)}: ${formatCount(count)}`}
            className="flex flex-1 items-end rounded-xs hover:bg-muted"
          >
            <span
              style={{ height: `${(count / most) * 100}%` }}
              className={`min-h-0.5 w-full rounded-xs ${count > 0 ? "bg-primary" : "bg-border"}`}
            />
            <span className="sr-only">{`${dayName(day)}: ${formatCount(count)}`}</span>
          </li>
        ))}
      </ol>
      <p aria-hidden="true" className="mt-2 flex justify-between text-xs text-muted-foreground">
        <span>{days[0] && dayName(days[0].day)}</span>
        <span>Today</span>
      </p>
    </Card>
  );
}
