"use client";

import { type ComponentProps, type ReactNode, useEffect, useId, useState } from "react";
import { cn } from "./cn";

export interface Option {
  id: string;
  name: string | null;
  detail?: string | null;
}

interface Combobox {
  /** For the text input, which keeps the focus while the arrow keys move through the options. */
  input: ComponentProps<"input">;
  list: ListProps;
}

interface ListProps {
  id: string;
  options: Option[];
  active: Option | undefined;
  onPick: (option: Option) => void;
}

export function useCombobox(options: Option[], onPick: (option: Option) => void): Combobox {
  const id = useId();
  const [activeId, setActiveId] = useState<string>();
  const index = Math.max(
    0,
    options.findIndex((option) => option.id === activeId),
  );
  const active = options[index];
  const activeElement = active && `${id}-${index}`;

  useEffect(() => {
    if (activeElement) document.getElementById(activeElement)?.scrollIntoView({ block: "nearest" });
  }, [activeElement]);

  return {
    list: { id, options, active, onPick },
    input: {
      role: "combobox",
      autoComplete: "off",
      "aria-autocomplete": "list",
      "aria-expanded": options.length > 0,
      "aria-controls": options.length > 0 ? id : undefined,
      "aria-activedescendant": activeElement,
      onInput: () => setActiveId(undefined),
      onKeyDown(event) {
        const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
        if (!active || event.nativeEvent.isComposing || !(step || event.key === "Enter")) return;
        event.preventDefault();
        if (step) setActiveId(options.at((index + step) % options.length)?.id);
        else onPick(active);
      },
    },
  };
}

export function Listbox({
  id,
  options,
  active,
  onPick,
  label,
  className,
}: ListProps & { label: string; className?: string }): ReactNode {
  if (options.length === 0) return null;
  return (
    <div
      id={id}
      role="listbox"
      aria-label={label}
      tabIndex={-1}
      className={cn("overflow-y-auto p-1", className)}
    >
      {options.map((option, index) => (
        // biome-ignore lint/a11y: the keyboard and the focus stay with the input
        <div
          key={option.id}
          id={`${id}-${index}`}
          role="option"
          aria-selected={option === active}
          onMouseDown={(event) => event.preventDefault()}
          onClick={() => onPick(option)}
          className="flex h-8 cursor-pointer items-center justify-between gap-4 rounded-md px-2 hover:bg-muted aria-selected:bg-accent"
        >
          <span className="truncate">{option.name ?? option.id}</span>
          <span className="max-w-1/2 shrink-0 truncate text-xs text-muted-foreground">
            {option.detail}
          </span>
        </div>
      ))}
    </div>
  );
}
