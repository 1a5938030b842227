import { ArrowLeft } from "lucide-react";
import type { ReactNode } from "react";
import { NavLink } from "./nav-link";

/** The last link of a sidebar that is outside any workspace. */
export function BackToApp(): ReactNode {
  return (
    <div className="sticky -bottom-2 mt-auto -mb-2 bg-sidebar pt-1 pb-2">
      <NavLink href="/dashboard" prefetch={false}>
        <ArrowLeft /> Back to the app
      </NavLink>
    </div>
  );
}
