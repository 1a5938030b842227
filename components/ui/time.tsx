"use client";

import { type ReactNode, useSyncExternalStore } from "react";

const formats = {
  date: { dateStyle: "medium" },
  dateTime: { dateStyle: "medium", timeStyle: "short" },
  full: { dateStyle: "full", timeStyle: "long" },
} as const;

const neverChanges = () => () => {};

/** In the viewer's time zone. The server does not know it, so its HTML holds UTC until hydration. */
export function Time({
  value,
  format = "date",
}: {
  value: Date;
  format?: "date" | "dateTime";
}): ReactNode {
  const timeZone = useSyncExternalStore(
    neverChanges,
    () => undefined,
    () => "UTC",
  );
  const text = (style: keyof typeof formats): string =>
    value.toLocaleString("en", { ...formats[style], timeZone });

  return (
    <time
      // Remounting replaces the server's text, which may differ from this browser's even in UTC.
      key={timeZone}
      suppressHydrationWarning
      dateTime={value.toISOString()}
      title={text("full")}
      className="whitespace-nowrap tabular-nums"
    >
      {text(format)}
    </time>
  );
}
