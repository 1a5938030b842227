"use client";

import { type ReactNode, useId } from "react";
import { Button } from "@/components/ui/button";

interface Props {
  label: string;
  icon: ReactNode;
  children: ReactNode;
}

/** A popover on a phone. From the `md` width up it is always shown, as the sidebar. */
export function Drawer({ label, icon, children }: Props): ReactNode {
  const id = useId();
  return (
    <>
      <Button
        variant="ghost"
        size="icon"
        popoverTarget={id}
        aria-label={label}
        className="md:hidden"
      >
        {icon}
      </Button>
      {/* biome-ignore lint/a11y: a key press on a link inside arrives here as a click */}
      <div
        id={id}
        popover="auto"
        onClick={({ target, currentTarget }) => {
          if (target instanceof Element && target.closest("a")) currentTarget.togglePopover(false);
        }}
        className="fixed inset-y-0 left-0 h-dvh w-64 flex-col border-r bg-sidebar p-2.5 text-foreground backdrop:bg-black/40 open:flex has-[dialog[open]]:flex md:flex md:w-60"
      >
        {children}
      </div>
    </>
  );
}
