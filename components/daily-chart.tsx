import type { ReactNode } from "react";
import { type DayCount, formatCount } from "@/lib/core/count";
import { BarChart } from "./bar-chart";

const shortDay = new Intl.DateTimeFormat("en", { month: "short", day: "numeric", timeZone: "UTC" });

interface Props {
  days: DayCount[];
  /** What follows a total of one, and any other. */
  noun: [one: string, many: string];
  /** For when the days do not add up to it. */
  total?: number;
}

export function DailyChart({
  days,
  noun,
  total = days.reduce((sum, { count }) => sum + count, 0),
}: Props): ReactNode {
  const bars = days.map(({ day, count }) => ({
    label: shortDay.format(new Date(day)),
    value: count,
    text: formatCount(count),
  }));
  return (
    <BarChart
      total={formatCount(total)}
      caption={`${noun[total === 1 ? 0 : 1]} in the last ${days.length} days (UTC)`}
      bars={bars}
      lastLabel="Today"
    />
  );
}
