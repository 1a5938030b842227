import { ArrowRight } from "lucide-react";
import Link from "next/link";
import type { ReactNode } from "react";

interface Props {
  title: string;
  more?: { href: string; label: string };
  children: ReactNode;
}

export function HomeSection({ title, more, children }: Props): ReactNode {
  return (
    <section aria-label={title} className="border-t py-14 lg:py-20">
      <div className="mb-9 flex flex-wrap items-baseline justify-between gap-x-6 gap-y-2">
        <h2 className="text-2xl font-semibold tracking-tight">{title}</h2>
        {more && (
          <Link
            href={more.href}
            className="flex items-center gap-1 rounded-xs py-1 font-medium text-primary"
          >
            {more.label} <ArrowRight />
          </Link>
        )}
      </div>
      {children}
    </section>
  );
}
