import type { ReactNode } from "react";
import { type DayCount, formatCount } from "@/lib/core/count";
import { BarChart } from "./bar-chart";

interface Props {
  days: DayCount[];
  noun: string;
  /** For when the days do not add up to it. */
  total?: number;
}

export function DailyChart({
  days,
  noun,
  total = days.reduce((sum, { count }) => sum + count, 0),
}: Props): ReactNode {
  const bars = days.map(({ day, count }) => ({
    label: new Date(day).toLocaleDateString("en", {
      month: "short",
      day: "numeric",
      timeZone: "UTC",
    }),
    value: count,
    text: formatCount(count),
  }));
  return (
    <BarChart
      total={formatCount(total)}
      caption={`${noun} in the last ${days.length} days (UTC)`}
      bars={bars}
      lastLabel="Today"
    />
  );
}
