import { ArrowLeft } from "lucide-react";
import type { ReactNode } from "react";
import { NavLink } from "./nav-link";

/** The last link of a sidebar that is outside any workspace. */
export function BackToApp(): ReactNode {
  return (
    <div className="mt-auto">
      <NavLink href="/dashboard" prefetch={false}>
        <ArrowLeft /> Back to the app
      </NavLink>
    </div>
  );
}
