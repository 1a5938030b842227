import Link from "next/link";
import type { ReactNode } from "react";
import { site } from "@/site.config";

export function Logo(): ReactNode {
  return (
    <Link href="/" className="flex w-fit items-center gap-2 rounded-md text-[15px] font-semibold">
      <svg viewBox="0 0 24 24" className="size-6" aria-hidden="true">
        <rect width="24" height="24" rx="6" className="fill-primary" />
        <path
          d={site.mark}
          className="fill-primary-foreground stroke-primary-foreground"
          strokeWidth="1.6"
          strokeLinecap="round"
          strokeLinejoin="round"
        />
      </svg>
      {site.name}
    </Link>
  );
}
