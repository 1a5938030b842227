import { Building2, Gauge, Users } from "lucide-react";
import type { Metadata } from "next";
import { notFound } from "next/navigation";
import type { ReactNode } from "react";
import { AppShell } from "@/components/shell/app-shell";
import { BackToApp } from "@/components/shell/back-to-app";
import { NavLink } from "@/components/shell/nav-link";
import { Sidebar, SidebarTitle } from "@/components/shell/sidebar";
import { can } from "@/lib/core/permissions";
import { leave } from "@/lib/web/page";
import { currentUser } from "@/lib/web/viewer";
import { site } from "@/site.config";

export const metadata: Metadata = {
  title: { default: "Admin", template: `%s · ${site.name} admin` },
};

export default function AdminLayout({ children }: { children: ReactNode }): ReactNode {
  return <AppShell sidebar={<AdminSidebar />}>{children}</AppShell>;
}

async function AdminSidebar(): Promise<ReactNode> {
  const ctx = await currentUser().catch(leave);
  // Only a courtesy. A layout guards nothing: the services behind each page check for themselves.
  if (!can(ctx, "admin.read")) notFound();

  return (
    <Sidebar viewer={ctx} top={<SidebarTitle area="Admin" />}>
      <NavLink href="/admin" exact>
        <Gauge /> Overview
      </NavLink>
      <NavLink href="/admin/users">
        <Users /> Users
      </NavLink>
      <NavLink href="/admin/workspaces">
        <Building2 /> Workspaces
      </NavLink>
      <BackToApp />
    </Sidebar>
  );
}
