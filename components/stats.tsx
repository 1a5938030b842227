import Link from "next/link";
import type { ReactNode } from "react";
import { formatCount } from "@/lib/core/count";
import { Card } from "./ui/card";

export interface Stat {
  label: string;
  /** A capped count, or a figure that is written out already. */
  count: number | string;
  href?: string;
}

export function Stats({ stats }: { stats: Stat[] }): ReactNode {
  return (
    <Card className="mb-8 flex flex-wrap overflow-hidden">
      {stats.map(({ label, count, href }) => (
        <div
          key={label}
          className="relative -mr-px -mb-px flex-1 basis-24 border-r border-b p-3 has-[a:hover]:bg-muted sm:p-4"
        >
          <p className="text-[13px]/5 text-muted-foreground">
            {href ? (
              <Link href={href} className="after:absolute after:inset-0">
                {label}
              </Link>
            ) : (
              label
            )}
          </p>
          <p className="mt-1 text-xl/8 font-semibold tracking-tight tabular-nums sm:text-2xl">
            {typeof count === "number" ? formatCount(count) : count}
          </p>
        </div>
      ))}
    </Card>
  );
}
