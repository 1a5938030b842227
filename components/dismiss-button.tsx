import { X } from "lucide-react";
import type { ReactNode } from "react";
import { Button } from "./ui/button";

/** Hides the element whose `data-dismissible` is `id`. The script in `shell/dismissal.ts` does the work. */
export function DismissButton({ id, label }: { id: string; label: string }): ReactNode {
  return (
    <Button
      variant="ghost"
      size="icon"
      data-dismiss={id}
      aria-label={label}
      className="noscript:hidden"
    >
      <X />
    </Button>
  );
}
