"use client";

import { Check, Monitor, Moon, Sun } from "lucide-react";
import { type ReactNode, useSyncExternalStore } from "react";
import { menuItemClass } from "@/components/ui/menu-parts";
import { type Theme, themeKey } from "./theme";

const choices = [
  { theme: "system", label: "System", icon: Monitor },
  { theme: "light", label: "Light", icon: Sun },
  { theme: "dark", label: "Dark", icon: Moon },
] as const;

export function ThemeChoices(): ReactNode {
  const chosen =
    useSyncExternalStore(
      subscribe,
      () => localStorage.getItem(themeKey),
      () => null,
    ) ?? "system";

  return choices.map(({ theme, label, icon: Icon }) => (
    <button
      key={theme}
      type="button"
      aria-pressed={theme === chosen}
      onClick={() => choose(theme)}
      className={menuItemClass}
    >
      <Icon className="text-muted-foreground" /> {label}
      {theme === chosen && <Check className="ml-auto" />}
    </button>
  ));
}

function choose(theme: Theme): void {
  localStorage.setItem(themeKey, theme);
  // The browser tells only the other tabs.
  window.dispatchEvent(new Event("storage"));
}

function subscribe(onChange: () => void): () => void {
  window.addEventListener("storage", onChange);
  return () => window.removeEventListener("storage", onChange);
}
