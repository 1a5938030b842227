import type { ReactNode } from "react";
import { Logo } from "@/components/logo";

// Rendered whole for each request: streamed content would need JavaScript to appear.
// Each page repeats this line, because the check for blocking routes does not inherit it.
export const instant = false;

export default function AuthLayout({ children }: { children: ReactNode }): ReactNode {
  return (
    <main className="flex min-h-dvh flex-col items-center gap-7 bg-sidebar px-4 pt-[12vh] pb-12">
      <Logo />
      {children}
    </main>
  );
}
