// Also runs in the browser.
import type { PostState } from "../schemas";

export const stateNames: Record<PostState, string> = {
  draft: "Draft",
  scheduled: "Scheduled",
  published: "Published",
  archived: "Archived",
};

export const stateTones: Partial<Record<PostState, "primary" | "success" | "warning">> = {
  scheduled: "primary",
  published: "success",
  archived: "warning",
};
