import { House, Package, Settings, Shield, Users } from "lucide-react";
import type { ReactNode } from "react";
import { AppShell } from "@/components/shell/app-shell";
import { NavLink } from "@/components/shell/nav-link";
import { Sidebar } from "@/components/shell/sidebar";
import { can } from "@/lib/core/permissions";
import { leave } from "@/lib/web/page";
import { currentWorkspace } from "@/lib/web/viewer";
import { listMemberships } from "@/lib/workspaces/service";
import { WorkspaceSwitcher } from "./workspace-switcher";

type Props = LayoutProps<"/w/[workspace]">;

export default function WorkspaceLayout({ params, children }: Props): ReactNode {
  return <AppShell sidebar={<WorkspaceSidebar params={params} />}>{children}</AppShell>;
}

async function WorkspaceSidebar({ params }: Pick<Props, "params">): Promise<ReactNode> {
  const ctx = await currentWorkspace((await params).workspace).catch(leave);
  const memberships = await listMemberships(ctx).catch(leave);
  const home = `/w/${ctx.workspace.slug}`;

  return (
    <Sidebar
      viewer={ctx}
      top={
        <WorkspaceSwitcher
          current={{ workspace: ctx.workspace, role: ctx.role }}
          memberships={memberships}
        />
      }
    >
      <NavLink href={home} exact>
        <House /> Overview
      </NavLink>
      <NavLink href={`${home}/items`}>
        <Package /> Items
      </NavLink>
      <NavLink href={`${home}/members`}>
        <Users /> Members
      </NavLink>
      <NavLink href={`${home}/settings`}>
        <Settings /> Settings
      </NavLink>
      {can(ctx, "admin.read") && (
        <div className="mt-auto">
          <NavLink href="/admin">
            <Shield /> Site admin
          </NavLink>
        </div>
      )}
    </Sidebar>
  );
}
