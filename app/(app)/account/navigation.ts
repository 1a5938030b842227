import {
  Activity,
  Building2,
  Lock,
  type LucideIcon,
  Quote,
  ShieldCheck,
  UserRound,
} from "lucide-react";

export const accountLinks: { href: string; label: string; icon: LucideIcon }[] = [
  { href: "/account", label: "Profile", icon: UserRound },
  { href: "/account/security", label: "Security", icon: Lock },
  { href: "/account/activity", label: "Activity", icon: Activity },
  { href: "/account/workspaces", label: "Workspaces", icon: Building2 },
  { href: "/account/privacy", label: "Privacy", icon: ShieldCheck },
  { href: "/account/testimonial", label: "Testimonial", icon: Quote },
];
