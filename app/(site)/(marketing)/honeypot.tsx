import type { ReactNode } from "react";
import { honeypotField } from "@/lib/marketing/schemas";

/** Off the screen and not `hidden`, which a program would notice. No person or keyboard reaches it. */
export function Honeypot(): ReactNode {
  return (
    <label aria-hidden="true" className="absolute -left-[200vw]">
      Leave this empty
      <input name={honeypotField} tabIndex={-1} autoComplete="off" />
    </label>
  );
}
