"use client";

import { Search } from "lucide-react";
import { useRouter } from "next/navigation";
import { type ReactNode, useEffect, useState } from "react";
import { useModal } from "@/components/ui/dialog";
import { Listbox, type Option, useCombobox } from "@/components/ui/listbox";

/** Its id is the address that it leads to. */
export interface Command extends Option {
  name: string;
  /** Offered for any text, as a search of that list. */
  searches?: boolean;
}

const openEvent = "open-palette";

/** Apart from the palette, which must not be inside the drawer: that is hidden on a phone. */
export function PaletteButton(): ReactNode {
  return (
    <button
      type="button"
      aria-haspopup="dialog"
      aria-keyshortcuts="Control+K Meta+K"
      onClick={() => window.dispatchEvent(new Event(openEvent))}
      className="mb-2 flex h-8 items-center gap-2.5 rounded-md border bg-card px-3.25 text-muted-foreground shadow-xs hover:text-foreground"
    >
      <Search /> Go to…
      <kbd className="ml-auto font-sans text-xs max-md:hidden">Ctrl/⌘ K</kbd>
    </button>
  );
}

export function Palette({ commands }: { commands: Command[] }): ReactNode {
  const [open, setOpen] = useState(false);

  useEffect(() => {
    const show = (): void => setOpen(true);
    const onKey = (event: KeyboardEvent): void => {
      if (!(event.ctrlKey || event.metaKey) || event.key.toLowerCase() !== "k") return;
      // A field may have a use of its own for these keys.
      if (event.defaultPrevented) return;
      event.preventDefault();
      setOpen((wasOpen) => !wasOpen);
    };
    window.addEventListener(openEvent, show);
    window.addEventListener("keydown", onKey);
    return () => {
      window.removeEventListener(openEvent, show);
      window.removeEventListener("keydown", onKey);
    };
  }, []);

  return open && <PaletteDialog commands={commands} onClose={() => setOpen(false)} />;
}

function PaletteDialog({
  commands,
  onClose,
}: {
  commands: Command[];
  onClose: () => void;
}): ReactNode {
  const router = useRouter();
  const dialog = useModal();
  const [typed, setTyped] = useState("");
  const { input, list } = useCombobox(matching(commands, typed.trim()), ({ id }) => {
    dialog.current?.close();
    router.push(id);
  });

  return (
    <dialog
      ref={dialog}
      aria-label="Command palette"
      closedby="any"
      onClose={({ currentTarget }) => currentTarget.open || onClose()}
      className="mx-auto mt-[12dvh] w-[calc(100%-2rem)] max-w-lg rounded-xl border bg-popover text-foreground shadow-xl backdrop:bg-black/50"
    >
      <label className="flex items-center gap-2.5 border-b px-3">
        <Search className="text-muted-foreground" />
        <input
          {...input}
          aria-label="Go to a page, or search a list"
          placeholder="Go to a page, or search a list"
          maxLength={200}
          value={typed}
          onChange={({ target }) => setTyped(target.value)}
          className="h-12 w-full text-base outline-none placeholder:text-muted-foreground sm:text-sm"
        />
      </label>
      <Listbox {...list} label="Commands" className="max-h-[min(22rem,60dvh)]" />
    </dialog>
  );
}

function matching(commands: Command[], typed: string): Option[] {
  const words = typed.toLowerCase().split(/\s+/);
  const startsSo = ({ name }: Command): number =>
    Number(name.toLowerCase().startsWith(typed.toLowerCase()));
  const pages = commands
    .filter(
      ({ name, detail, searches }) =>
        !searches && words.every((word) => `${name} ${detail ?? ""}`.toLowerCase().includes(word)),
    )
    .sort((a, b) => startsSo(b) - startsSo(a));
  const searches = commands
    .filter(({ searches }) => searches && typed)
    .map(({ id, name }) => ({
      id: `${id}?q=${encodeURIComponent(typed)}`,
      name: `Search ${name} for “${typed}”`,
    }));
  return [...pages, ...searches];
}
