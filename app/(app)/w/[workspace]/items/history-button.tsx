"use client";

import { History } from "lucide-react";
import { lazy, type ReactNode, Suspense, useState } from "react";
import { Button } from "@/components/ui/button";
import type { HistoryTarget } from "./history-dialog";

// Fetched on the first click, as most visits never need it.
const HistoryDialog = lazy(() => import("./history-dialog"));

export function HistoryButton({
  iconOnly,
  ...target
}: HistoryTarget & { iconOnly?: boolean }): ReactNode {
  const [open, setOpen] = useState(false);
  return (
    <>
      <Button
        {...(iconOnly && {
          variant: "ghost",
          size: "icon",
          "aria-label": `History of ${target.name}`,
        })}
        aria-haspopup="dialog"
        onClick={() => setOpen(true)}
      >
        <History /> {!iconOnly && "History"}
      </Button>
      <Suspense>{open && <HistoryDialog {...target} onClose={() => setOpen(false)} />}</Suspense>
    </>
  );
}
