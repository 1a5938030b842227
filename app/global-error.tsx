"use client";

import type { ReactNode } from "react";
import type { CrashProps } from "@/components/crash";
import ErrorPage from "./error";
import "./globals.css";

/** Replaces the root layout when that is what failed. */
export default function GlobalError(props: CrashProps): ReactNode {
  return (
    <html lang="en">
      <body>
        <ErrorPage {...props} />
      </body>
    </html>
  );
}
