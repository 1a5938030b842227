import Link from "next/link";
import type { ReactNode } from "react";
import { Logo } from "@/components/logo";
import { ButtonLink } from "@/components/ui/button";
import { site } from "@/site.config";

export const ensureStatic = "navigation";

export default function SiteLayout({ children }: { children: ReactNode }): ReactNode {
  return (
    <div className="mx-auto flex min-h-dvh max-w-6xl flex-col px-4 sm:px-8">
      <header className="flex h-16 items-center justify-between">
        <Logo />
        <nav aria-label="Site" className="flex sm:gap-2">
          <ButtonLink href="/pricing" variant="ghost">
            Pricing
          </ButtonLink>
          <ButtonLink href="/sign-in" variant="ghost" className="max-[24rem]:hidden">
            Sign in
          </ButtonLink>
          <ButtonLink href="/dashboard" prefetch={false}>
            Dashboard
          </ButtonLink>
        </nav>
      </header>
      <main className="flex-1">{children}</main>
      <footer className="flex flex-wrap justify-between gap-2 border-t py-6 text-[13px] text-muted-foreground">
        <p className="font-medium">{site.name}</p>
        <Link href="/docs/api" className="hover:text-foreground">
          API reference
        </Link>
      </footer>
    </div>
  );
}
