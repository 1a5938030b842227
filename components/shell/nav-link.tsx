"use client";

import Link from "next/link";
import { usePathname } from "next/navigation";
import type { ReactNode } from "react";

export const navItemClass =
  "flex h-8 items-center gap-2.5 rounded-md px-3.5 font-medium text-muted-foreground hover:bg-accent hover:text-foreground aria-[current]:bg-accent aria-[current]:text-foreground";

interface Props {
  href: string;
  /** Not marked as current on the pages below it. */
  exact?: boolean;
  prefetch?: false;
  children: ReactNode;
}

export function NavLink({ href, exact, prefetch, children }: Props): ReactNode {
  const pathname = usePathname();
  const current = pathname === href || (!exact && pathname.startsWith(`${href}/`));
  return (
    <Link
      href={href}
      prefetch={prefetch}
      aria-current={current ? "page" : undefined}
      className={navItemClass}
    >
      {children}
    </Link>
  );
}
