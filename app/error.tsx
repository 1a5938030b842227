"use client";

import type { ReactNode } from "react";
import { Crash, type CrashProps } from "@/components/crash";

export default function ErrorPage(props: CrashProps): ReactNode {
  return (
    <main className="grid min-h-dvh place-items-center">
      <Crash {...props} />
    </main>
  );
}
