"use client";

import { CircleCheck } from "lucide-react";
import { type ReactNode, useEffect, useState } from "react";
import { noticeCookie } from "@/lib/web/cookie-names";

const actionFinished = "action-finished";

/** Makes the toaster look for the notice that an action may have left. */
export function showNotice(): void {
  window.dispatchEvent(new Event(actionFinished));
}

export function Toaster(): ReactNode {
  const [toast, setToast] = useState<{ text: string }>();

  useEffect(() => {
    const show = (): void => {
      const text = takeNotice();
      if (text) setToast({ text });
    };
    show();
    window.addEventListener(actionFinished, show);
    return () => window.removeEventListener(actionFinished, show);
  }, []);

  useEffect(() => {
    if (!toast) return;
    const timer = setTimeout(() => setToast(undefined), 5000);
    return () => clearTimeout(timer);
  }, [toast]);

  return (
    <div
      role="status"
      className="pointer-events-none fixed inset-x-4 bottom-5 z-50 flex justify-center"
    >
      {toast && (
        <p className="flex items-center gap-2 rounded-lg bg-foreground px-3.5 py-2.5 font-medium text-background shadow-lg transition starting:translate-y-2 starting:opacity-0">
          <CircleCheck />
          {toast.text}
        </p>
      )}
    </div>
  );
}

function takeNotice(): string | null {
  const notice = new URLSearchParams(document.cookie.replaceAll("; ", "&")).get(noticeCookie);
  if (notice) document.cookie = `${noticeCookie}=; path=/; max-age=0`;
  return notice;
}
