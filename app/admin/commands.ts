import { resources } from "@/lib/admin/resources";
import type { Context } from "@/lib/core/context";
import { can } from "@/lib/core/permissions";
import { inSentenceCase } from "@/lib/core/words";
import { templates } from "@/lib/mail/templates";
import { accountLinks } from "../(app)/account/navigation";
import { resourcePath } from "./[resource]/paths";
import { navigationFor } from "./navigation";
import type { Command } from "./palette";

export function commandsFor(ctx: Context): Command[] {
  const allowed = (what: "read" | "write") =>
    resources.filter(({ permissions }) => can(ctx, permissions[what]));
  return [
    ...navigationFor(ctx).map(({ href, label, group }) => ({
      id: href,
      name: label,
      detail: group,
    })),
    ...allowed("write")
      .filter(({ create }) => create)
      .map((resource) => ({
        id: resourcePath(resource, "new"),
        name: `New ${resource.noun}`,
        detail: resource.label,
      })),
    ...Object.keys(can(ctx, "admin.read") ? templates : {}).map((name) => ({
      id: `/admin/email-templates/${name}`,
      name: inSentenceCase(name),
      detail: "Email template",
    })),
    ...accountLinks.map(({ href, label }) => ({ id: href, name: label, detail: "Your account" })),
    { id: "/dashboard", name: "Back to the app" },
    ...allowed("read")
      .filter(({ search }) => search.length > 0)
      .map((resource) => ({ id: resourcePath(resource), name: resource.label, searches: true })),
  ];
}
