import {
  ClipboardCheck,
  CreditCard,
  House,
  KeyRound,
  Package,
  ScrollText,
  Settings,
  Shield,
  Tags,
  Users,
} from "lucide-react";
import { type ReactNode, Suspense } from "react";
import { AppShell } from "@/components/shell/app-shell";
import { NavLink } from "@/components/shell/nav-link";
import { Sidebar } from "@/components/shell/sidebar";
import { can } from "@/lib/core/permissions";
import { leave } from "@/lib/web/page";
import { currentWorkspace } from "@/lib/web/viewer";
import { listMemberships } from "@/lib/workspaces/service";
import { FeedbackButton } from "../../feedback/feedback-button";
import { PaymentBanner } from "./billing/payment-banner";
import { WorkspaceSwitcher } from "./workspace-switcher";

type Props = LayoutProps<"/w/[workspace]">;

export default function WorkspaceLayout({ params, children }: Props): ReactNode {
  return (
    <AppShell sidebar={<WorkspaceSidebar params={params} />}>
      <Suspense>
        <PaymentBanner params={params} />
      </Suspense>
      {children}
    </AppShell>
  );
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
      {can(ctx, "item.review") && (
        <NavLink href={`${home}/review`}>
          <ClipboardCheck /> Review
        </NavLink>
      )}
      {can(ctx, "label.manage") && (
        <NavLink href={`${home}/labels`}>
          <Tags /> Labels
        </NavLink>
      )}
      <hr className="mx-3.5 my-2" />
      <NavLink href={`${home}/members`}>
        <Users /> Members
      </NavLink>
      {can(ctx, "audit.read") && (
        <NavLink href={`${home}/audit`}>
          <ScrollText /> Audit log
        </NavLink>
      )}
      {can(ctx, "api_key.manage") && (
        <NavLink href={`${home}/api-keys`}>
          <KeyRound /> API keys
        </NavLink>
      )}
      {can(ctx, "billing.manage") && (
        <NavLink href={`${home}/billing`}>
          <CreditCard /> Billing
        </NavLink>
      )}
      <NavLink href={`${home}/settings`}>
        <Settings /> Settings
      </NavLink>
      <div className="mt-auto grid gap-0.5">
        <FeedbackButton />
        {can(ctx, "admin.enter") && (
          <NavLink href="/admin">
            <Shield /> Site admin
          </NavLink>
        )}
      </div>
    </Sidebar>
  );
}
