import { memberships } from "@slipway/db/schema";
import { defineResource } from "@/lib/admin/kit/define";
import { appointOwner } from "./service";

export const membershipsAdmin = defineResource({
  table: memberships,
  description: "Who is in which workspace.",
  group: null,
  fields: ["userId", "workspaceId", "role", "createdAt"],
  overrides: {
    workspaceId: { inline: "Members" },
    userId: { inline: "Workspaces" },
    role: { tones: { owner: "primary" } },
    createdAt: { label: "Joined" },
  },
  filters: ["workspaceId", "userId"],
  sort: ["-createdAt"],
  actions: {
    makeOwner: {
      notice: "They are an owner now",
      description:
        "For a workspace whose only owner has left, or is to be deleted. Its other owners stay.",
      when: ({ role }) => role !== "owner",
      run: appointOwner,
    },
  },
});
