import { useEffect } from "react";

/** Asks before the tab is closed or a link is followed. */
export function useLeaveWarning(isUnsaved: boolean): void {
  useEffect(() => {
    if (!isUnsaved) return;
    const listening = new AbortController();
    const options = { capture: true, signal: listening.signal };
    window.addEventListener("beforeunload", (event) => event.preventDefault(), options);
    // The app's own links change the page without unloading it.
    window.addEventListener(
      "click",
      (event) => {
        const link =
          event.target instanceof Element &&
          event.target.closest("a[href]:not([target], .prose a)");
        if (
          !link ||
          event.ctrlKey ||
          event.metaKey ||
          confirm("Your latest changes are not saved yet. Leave anyway?")
        )
          return;
        event.preventDefault();
        event.stopPropagation();
      },
      options,
    );
    return () => listening.abort();
  }, [isUnsaved]);
}
