import type { UserRow, WorkspaceRow } from "@slipway/db/schema";
import { z } from "zod";
import { clearable, line } from "@/lib/core/fields";
import { newestFirst, pageFields } from "@/lib/core/pagination";

export interface UserSummary extends Pick<UserRow, "id" | "name" | "email" | "role" | "createdAt"> {
  workspaces: number;
}

export interface WorkspaceSummary extends Pick<WorkspaceRow, "id" | "name" | "slug" | "createdAt"> {
  members: number;
  items: number;
}

export type SiteTotals = Record<"users" | "workspaces" | "items", number>;

export const adminListSchema = z.object({
  q: clearable(line(200)),
  ...pageFields(newestFirst.key),
});

export type AdminQuery = z.output<typeof adminListSchema>;
