"use client";

import { Check, ChevronsUpDown, Plus } from "lucide-react";
import Link from "next/link";
import { type ReactNode, useEffect } from "react";
import { Identity } from "@/components/list/identity";
import { roleNames } from "@/components/role-names";
import { Avatar } from "@/components/ui/avatar";
import { Menu } from "@/components/ui/menu";
import { MenuHeading, MenuSeparator, menuItemClass } from "@/components/ui/menu-parts";
import { lastWorkspaceCookie } from "@/lib/web/cookie-names";
import type { Membership } from "@/lib/workspaces/schemas";

const oneYear = 365 * 24 * 60 * 60;

export function WorkspaceSwitcher({
  current,
  memberships,
}: {
  current: Membership;
  memberships: Membership[];
}): ReactNode {
  const currentId = current.workspace.id;

  // Here and not on the server, which cannot tell a visit from a prefetch.
  useEffect(() => {
    const secure = location.protocol === "https:" ? "; secure" : "";
    document.cookie = `${lastWorkspaceCookie}=${currentId}; path=/; max-age=${oneYear}; samesite=lax${secure}`;
  }, [currentId]);

  return (
    <Menu
      label="Workspace"
      trigger={
        <>
          <Summary {...current} />
          <ChevronsUpDown className="ml-auto text-muted-foreground" />
        </>
      }
    >
      <MenuHeading>Your workspaces</MenuHeading>
      {memberships.map(({ workspace, role }) => (
        <Link
          key={workspace.id}
          href={`/w/${workspace.slug}`}
          aria-current={workspace.id === currentId || undefined}
          className={menuItemClass}
        >
          <Summary workspace={workspace} role={role} />
          {workspace.id === currentId && <Check className="ml-auto" />}
        </Link>
      ))}
      <MenuSeparator />
      <Link href="/account/workspaces" className={menuItemClass}>
        <Plus className="text-muted-foreground" /> New workspace
      </Link>
    </Menu>
  );
}

function Summary({ workspace, role }: Membership): ReactNode {
  return (
    <Identity
      avatar={<Avatar name={workspace.name} tone="primary" />}
      title={<span className="truncate">{workspace.name}</span>}
      detail={roleNames[role]}
    />
  );
}
