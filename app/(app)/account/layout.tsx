import { Activity, Building2, Lock, Quote, ShieldCheck, UserRound } from "lucide-react";
import type { ReactNode } from "react";
import { AppShell } from "@/components/shell/app-shell";
import { BackToApp } from "@/components/shell/back-to-app";
import { NavLink } from "@/components/shell/nav-link";
import { Sidebar, SidebarTitle } from "@/components/shell/sidebar";
import { leave } from "@/lib/web/page";
import { currentUser } from "@/lib/web/viewer";
import { FeedbackButton } from "../feedback/feedback-button";

export default function AccountLayout({ children }: { children: ReactNode }): ReactNode {
  return <AppShell sidebar={<AccountSidebar />}>{children}</AppShell>;
}

async function AccountSidebar(): Promise<ReactNode> {
  return (
    <Sidebar viewer={await currentUser().catch(leave)} top={<SidebarTitle area="Account" />}>
      <NavLink href="/account" exact>
        <UserRound /> Profile
      </NavLink>
      <NavLink href="/account/security">
        <Lock /> Security
      </NavLink>
      <NavLink href="/account/activity">
        <Activity /> Activity
      </NavLink>
      <NavLink href="/account/workspaces">
        <Building2 /> Workspaces
      </NavLink>
      <NavLink href="/account/privacy">
        <ShieldCheck /> Privacy
      </NavLink>
      <NavLink href="/account/testimonial">
        <Quote /> Testimonial
      </NavLink>
      <FeedbackButton />
      <BackToApp />
    </Sidebar>
  );
}
