import type { Metadata } from "next";
import { notFound } from "next/navigation";
import { type ReactNode, Suspense } from "react";
import { AppShell } from "@/components/shell/app-shell";
import { NavLink } from "@/components/shell/nav-link";
import { BackToApp, Sidebar, SidebarTitle } from "@/components/shell/sidebar";
import type { Viewer } from "@/lib/core/context";
import { can } from "@/lib/core/permissions";
import { leave } from "@/lib/web/page";
import { currentUser } from "@/lib/web/viewer";
import { site } from "@/site.config";
import { commandsFor } from "./commands";
import { navigationFor } from "./navigation";
import { Palette, PaletteButton } from "./palette";

export const metadata: Metadata = {
  title: { default: "Admin", template: `%s · ${site.name} admin` },
};

export default function AdminLayout({ children }: { children: ReactNode }): ReactNode {
  return (
    <AppShell sidebar={<AdminSidebar />}>
      {children}
      <Suspense>
        <AdminPalette />
      </Suspense>
    </AppShell>
  );
}

async function AdminSidebar(): Promise<ReactNode> {
  const ctx = await currentAdmin();
  const entries = navigationFor(ctx).filter(({ group }) => group !== null);

  return (
    <Sidebar viewer={ctx} top={<SidebarTitle area="Admin" />} bottom={<BackToApp />}>
      <PaletteButton />
      {[...new Set(entries.map(({ group }) => group))].map((group) => (
        <div key={group} className="mb-3 grid gap-0.5">
          {group && <p className="truncate px-3.5 pb-1 text-xs text-muted-foreground">{group}</p>}
          {entries
            .filter((entry) => entry.group === group)
            .map(({ href, label, icon: Icon }) => (
              <NavLink key={href} href={href} exact={href === "/admin"}>
                <Icon /> <span className="truncate">{label}</span>
              </NavLink>
            ))}
        </div>
      ))}
    </Sidebar>
  );
}

async function AdminPalette(): Promise<ReactNode> {
  return <Palette commands={commandsFor(await currentAdmin())} />;
}

// Only a courtesy. A layout guards nothing: the services behind each page check for themselves.
async function currentAdmin(): Promise<Viewer> {
  const ctx = await currentUser().catch(leave);
  if (!can(ctx, "admin.enter")) notFound();
  return ctx;
}
