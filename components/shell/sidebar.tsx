import { ChevronsUpDown, LogOut } from "lucide-react";
import type { ReactNode } from "react";
import { Identity } from "@/components/list/identity";
import { Avatar } from "@/components/ui/avatar";
import { Menu } from "@/components/ui/menu";
import { MenuHeading, MenuSeparator, menuItemClass } from "@/components/ui/menu-parts";
import type { UserActor } from "@/lib/core/context";
import { ThemeChoices } from "./theme-choices";

interface Props {
  top: ReactNode;
  user: UserActor;
  /** The navigation's links. */
  children: ReactNode;
}

export function Sidebar({ top, user, children }: Props): ReactNode {
  return (
    <>
      {top}
      <nav aria-label="Main" className="mt-3 flex flex-1 flex-col gap-0.5 pb-2">
        {children}
      </nav>
      <Menu
        label="Account"
        side="top"
        trigger={
          <>
            <Identity
              avatar={<Avatar name={user.name} round />}
              title={<span className="truncate">{user.name}</span>}
              detail={user.email}
            />
            <ChevronsUpDown className="ml-auto text-muted-foreground" />
          </>
        }
      >
        <MenuHeading>Theme</MenuHeading>
        <ThemeChoices />
        <MenuSeparator />
        {/* A full page load, because Next.js keeps the pages just visited in the browser's memory. */}
        <form method="post" action="/sign-out">
          <button type="submit" className={menuItemClass}>
            <LogOut className="text-muted-foreground" /> Sign out
          </button>
        </form>
      </Menu>
    </>
  );
}
