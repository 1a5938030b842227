import { ChartColumn, Gauge, Images, ListTodo, type LucideIcon, Mail, Server } from "lucide-react";
import { requireFreeSlugs, resources } from "@/lib/admin/resources";
import type { Context } from "@/lib/core/context";
import { can, type Permission } from "@/lib/core/permissions";
import { resourcePath } from "./[resource]/paths";

export interface NavEntry {
  href: string;
  label: string;
  icon: LucideIcon;
  group: string | null;
}

/** The admin's own pages. A line here puts one in the navigation and the command palette. */
const pages: (NavEntry & { permission?: Permission })[] = [
  { href: "/admin", label: "Overview", icon: Gauge, group: "" },
  { href: "/admin/billing", label: "Revenue", icon: ChartColumn, group: "Billing" },
  {
    href: "/admin/media",
    label: "Media",
    icon: Images,
    group: "Content",
    permission: "content.manage",
  },
  { href: "/admin/email-templates", label: "Email templates", icon: Mail, group: "Site" },
  { href: "/admin/jobs", label: "Jobs", icon: ListTodo, group: "Site" },
  { href: "/admin/system", label: "System", icon: Server, group: "Site" },
];

requireFreeSlugs(pages.map(({ href }) => href));

/** Any other group goes where the star is. */
const groupOrder = ["", "Customers", "Billing", "Inbox", "Blog", "Content", "*", "Logs", "Site"];

export function navigationFor(ctx: Context): NavEntry[] {
  const readable = resources
    .filter(({ permissions }) => can(ctx, permissions.read))
    .map((resource) => ({ ...resource, href: resourcePath(resource) }));
  const rank = ({ group }: NavEntry): number =>
    groupOrder.indexOf(groupOrder.find((name) => name === group) ?? "*");
  const own = pages.filter(({ permission = "admin.read" }) => can(ctx, permission));
  // What has an editor of its own is the heart of its group.
  readable.sort(
    (a, b) => Number(b.ownEditor) - Number(a.ownEditor) || a.label.localeCompare(b.label),
  );
  return [...own, ...readable].sort((a, b) => rank(a) - rank(b));
}
