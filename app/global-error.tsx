"use client";

import type { ReactNode } from "react";
import type { CrashProps } from "@/components/crash";
import { brandStyle } from "@/components/shell/theme";
import ErrorPage from "./error";
import "./globals.css";

/** Replaces the root layout when that is what failed. */
export default function GlobalError(props: CrashProps): ReactNode {
  return (
    <html lang="en" style={brandStyle}>
      <body>
        <ErrorPage {...props} />
      </body>
    </html>
  );
}
