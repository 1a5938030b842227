"use client";

import { createContext, type ReactNode, use, useSyncExternalStore } from "react";

const formats = {
  date: { dateStyle: "medium" },
  dateTime: { dateStyle: "medium", timeStyle: "short" },
  time: { timeStyle: "short" },
  full: { dateStyle: "full", timeStyle: "long" },
} as const;

const formatters = new Map<string, Intl.DateTimeFormat>();

// `toLocaleString` would make one each time, in memory that the garbage collector does not count.
function formatterOf(style: keyof typeof formats, timeZone?: string): Intl.DateTimeFormat {
  const key = `${style} ${timeZone}`;
  const formatter =
    formatters.get(key) ?? new Intl.DateTimeFormat("en", { ...formats[style], timeZone });
  formatters.set(key, formatter);
  return formatter;
}

const ChosenZone = createContext<string | null>(null);

/** The zone in the viewer's profile. With `null`, times follow the browser. */
export function TimeZone({
  zone,
  children,
}: {
  zone: string | null;
  children: ReactNode;
}): ReactNode {
  return <ChosenZone value={zone}>{children}</ChosenZone>;
}

const neverChanges = () => () => {};

/** `undefined` is the browser's own. The server does not know that one, and is not `ready`. */
export function useTimeZone(): { timeZone: string | undefined; ready: boolean } {
  const ready = useSyncExternalStore(
    neverChanges,
    () => true,
    () => false,
  );
  return { timeZone: use(ChosenZone) ?? (ready ? undefined : "UTC"), ready };
}

/** In the viewer's time zone. The server does not know the browser's, so its HTML holds UTC until hydration. */
export function Time({
  value,
  format = "date",
}: {
  value: Date;
  format?: "date" | "dateTime" | "time" | "relative";
}): ReactNode {
  const { timeZone, ready } = useTimeZone();
  const text = (style: keyof typeof formats): string => formatterOf(style, timeZone).format(value);

  return (
    <time
      // Remounting replaces the server's text, which may differ from this browser's even in UTC.
      key={timeZone}
      suppressHydrationWarning
      dateTime={value.toISOString()}
      title={text("full")}
      className="whitespace-nowrap tabular-nums"
    >
      {format !== "relative" ? text(format) : ready ? timeAgo(value) : text("dateTime")}
    </time>
  );
}

const units = [
  ["year", 525_600],
  ["month", 43_800],
  ["day", 1440],
  ["hour", 60],
  ["minute", 1],
] as const;

function timeAgo(value: Date): string {
  const minutes = (Date.now() - value.getTime()) / 60_000;
  const [unit, length] = units.find(([, size]) => minutes >= size) ?? [];
  return unit
    ? new Intl.RelativeTimeFormat("en").format(-Math.floor(minutes / length), unit)
    : "just now";
}
