"use client";

import type { Theme } from "@slipway/db/schema";
import { useEffect } from "react";
import { themeKey } from "./theme";

/** Copies the profile's theme into this browser, where the script in the head finds it. */
export function ApplyTheme({ theme }: { theme: Theme }): null {
  useEffect(() => {
    localStorage.setItem(themeKey, theme);
    // The browser tells only the other tabs.
    window.dispatchEvent(new Event("storage"));
  }, [theme]);
  return null;
}
