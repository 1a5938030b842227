import Link from "next/link";
import type { ReactNode } from "react";
import { site } from "@/site.config";

export function Logo(): ReactNode {
  return (
    <Link href="/" className="flex w-fit items-center gap-2 rounded-md text-[15px] font-semibold">
      <svg viewBox="0 0 24 24" className="size-6" aria-hidden="true">
        <rect width="24" height="24" rx="6" className="fill-primary" />
        <path
          d="M5 12.5 19 18M8.5 6.5l10.5 4-3.2 2.8-7-2.7z"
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
