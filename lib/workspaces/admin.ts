import { items, memberships, workspaces } from "@slipway/db/schema";
import { and, eq, isNull } from "drizzle-orm";
import { Building2 } from "lucide-react";
import { defineResource } from "@/lib/admin/kit/define";
import { cappedCount, pastTheCap } from "@/lib/core/count";
import { slug } from "@/lib/core/fields";
import { createWorkspaceSchema } from "./schemas";

const liveItems = and(eq(items.workspaceId, workspaces.id), isNull(items.trashedAt));

export const workspacesAdmin = defineResource({
  table: workspaces,
  description: "Every team on the site.",
  icon: Building2,
  group: "Customers",
  fields: ["name", "slug", "createdAt"],
  overrides: {
    name: { schema: createWorkspaceSchema.shape.name },
    slug: { schema: slug, hint: "Changing it breaks links and API clients that use the old one." },
  },
  computed: {
    members: {
      kind: "number",
      options: pastTheCap,
      sql: cappedCount(memberships, eq(memberships.workspaceId, workspaces.id)),
    },
    items: { kind: "number", options: pastTheCap, sql: cappedCount(items, liveItems) },
  },
  list: ["name", "slug", "members", "items", "createdAt"],
  search: ["name", "slug"],
  filters: ["createdAt"],
  sort: ["-createdAt", "name", "slug"],
  edit: true,
});
