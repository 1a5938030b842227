import {
  ClipboardCheck,
  CreditCard,
  House,
  KeyRound,
  type LucideIcon,
  Package,
  ScrollText,
  Settings,
  Tags,
  Users,
} from "lucide-react";
import type { Workspace } from "@/lib/core/context";
import type { Permission } from "@/lib/core/permissions";

export interface WorkspaceLink {
  path: string;
  label: string;
  icon?: LucideIcon;
  /** Only decides whether the link is shown. */
  permission: Permission;
}

export const featureLinks: WorkspaceLink[] = [
  { path: "", label: "Overview", icon: House, permission: "workspace.read" },
  { path: "items", label: "Items", icon: Package, permission: "item.read" },
  { path: "review", label: "Review", icon: ClipboardCheck, permission: "item.review" },
  { path: "labels", label: "Labels", icon: Tags, permission: "label.manage" },
  // New features go above this line.
];

export const settingsLinks: WorkspaceLink[] = [
  { path: "members", label: "Members", icon: Users, permission: "member.read" },
  { path: "audit", label: "Audit log", icon: ScrollText, permission: "audit.read" },
  { path: "api-keys", label: "API keys", icon: KeyRound, permission: "api_key.manage" },
  { path: "billing", label: "Billing", icon: CreditCard, permission: "billing.manage" },
  { path: "settings", label: "Settings", icon: Settings, permission: "workspace.read" },
];

type PathOf = (ctx: { workspace: Workspace }, ...rest: (string | undefined)[]) => string;

/** Makes the addresses of a feature's pages. */
export function pathsUnder(path: string): PathOf {
  return ({ workspace }, ...rest) =>
    ["/w", workspace.slug, path, ...rest].filter(Boolean).join("/");
}
