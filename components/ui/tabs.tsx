import Link from "next/link";
import type { ReactNode } from "react";

interface Props {
  label: string;
  tabs: { label: string; href: string; current: boolean }[];
}

/** Each tab is a link, so the choice is in the address. */
export function Tabs({ label, tabs }: Props): ReactNode {
  return (
    <nav
      aria-label={label}
      className="flex h-9 w-fit shrink-0 gap-0.5 rounded-lg border bg-muted p-0.5"
    >
      {tabs.map((tab) => (
        <Link
          key={tab.label}
          href={tab.href}
          scroll={false}
          aria-current={tab.current ? "page" : undefined}
          className="flex items-center rounded-md px-3 font-medium text-muted-foreground hover:text-foreground aria-[current]:bg-background aria-[current]:text-foreground aria-[current]:shadow-xs"
        >
          {tab.label}
        </Link>
      ))}
    </nav>
  );
}
