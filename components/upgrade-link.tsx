import type { ReactNode } from "react";

/** In a new tab, so that what was refused is still there to be sent again. */
export function UpgradeLink({ href }: { href: string }): ReactNode {
  return (
    <a href={href} target="_blank" className="font-medium underline" rel="noopener">
      See the plans
    </a>
  );
}
