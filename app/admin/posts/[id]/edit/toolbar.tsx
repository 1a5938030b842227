import {
  Bold,
  Code,
  Heading2,
  ImagePlus,
  Italic,
  Link,
  List,
  ListOrdered,
  type LucideIcon,
  TextQuote,
} from "lucide-react";
import type { KeyboardEvent, ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { code, type Format, link, prefix, wrap } from "./formats";

/** `key` goes with Ctrl or ⌘. A digit also needs Shift, or the browser would change tabs. */
const tools: { label: string; icon: LucideIcon; key: string; format: Format }[] = [
  { label: "Heading", icon: Heading2, key: "2", format: prefix("## ") },
  { label: "Bold", icon: Bold, key: "B", format: wrap("**", "bold") },
  { label: "Italic", icon: Italic, key: "I", format: wrap("_", "italic") },
  { label: "Link", icon: Link, key: "K", format: link },
  { label: "Code", icon: Code, key: "E", format: code },
  { label: "Quote", icon: TextQuote, key: "9", format: prefix("> ") },
  { label: "List", icon: List, key: "8", format: prefix("- ") },
  { label: "Numbered list", icon: ListOrdered, key: "7", format: prefix("1. ") },
];

export function formatForShortcut(event: KeyboardEvent): Format | undefined {
  if (!(event.ctrlKey || event.metaKey) || event.altKey) return undefined;
  const pressed = event.shiftKey
    ? /^Digit(\d)$/.exec(event.code)?.[1]
    : /^\D$/.exec(event.key.toUpperCase())?.[0];
  return tools.find(({ key }) => key === pressed)?.format;
}

export function Toolbar({
  onFormat,
  onImage,
}: {
  onFormat: (format: Format) => void;
  onImage: () => void;
}): ReactNode {
  return (
    <div className="flex flex-wrap">
      {tools.map(({ label, icon: Icon, key, format }) => {
        const keys = /\d/.test(key) ? `Shift+${key}` : key;
        return (
          <Button
            key={label}
            variant="ghost"
            size="icon"
            aria-label={label}
            aria-keyshortcuts={`Control+${keys} Meta+${keys}`}
            title={`${label} (Ctrl/⌘+${keys})`}
            onClick={() => onFormat(format)}
          >
            <Icon />
          </Button>
        );
      })}
      <Button
        variant="ghost"
        size="icon"
        aria-label="Image"
        aria-haspopup="dialog"
        title="Image (or paste or drop one)"
        onClick={onImage}
      >
        <ImagePlus />
      </Button>
    </div>
  );
}
