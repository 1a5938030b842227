"use client";

import { createContext, type ReactNode, use, useState } from "react";
import { Button } from "@/components/ui/button";

interface Selection {
  all: string[];
  selected: string[];
  select: (ids: string[]) => void;
}

const SelectionContext = createContext<Selection>({ all: [], selected: [], select: () => {} });

/** Lets the rows inside it be ticked. A row that leaves the page leaves the selection. */
export function Selectable({ ids, children }: { ids: string[]; children: ReactNode }): ReactNode {
  const [ticked, select] = useState<string[]>([]);
  return (
    <SelectionContext
      value={{ all: ids, selected: ticked.filter((id) => ids.includes(id)), select }}
    >
      {children}
    </SelectionContext>
  );
}

export function useSelection(): Selection {
  return use(SelectionContext);
}

/** Ticks one row or, with no `id`, all of them. */
export function SelectBox({ id, label }: { id?: string; label: string }): ReactNode {
  const { all, selected, select } = useSelection();
  const mine = id ? [id] : all;
  const others = selected.filter((other) => !mine.includes(other));
  return (
    <input
      type="checkbox"
      aria-label={label}
      checked={mine.every((one) => selected.includes(one))}
      onChange={({ target }) => select(target.checked ? [...others, ...mine] : others)}
      className="block size-4 accent-primary"
    />
  );
}

/** Floats below the list while anything is ticked. Its children are what can be done to that. */
export function SelectionBar({
  count,
  children,
}: {
  count: string;
  children: ReactNode;
}): ReactNode {
  const { selected, select } = useSelection();
  if (selected.length === 0) return null;
  return (
    <section
      aria-label="Selection"
      className="sticky bottom-4 mx-auto mt-4 flex w-fit flex-wrap items-center gap-2 rounded-xl border bg-popover p-2 pl-4 shadow-lg"
    >
      <p className="mr-2 font-medium tabular-nums">{count}</p>
      {children}
      <Button variant="ghost" onClick={() => select([])}>
        Clear
      </Button>
    </section>
  );
}
