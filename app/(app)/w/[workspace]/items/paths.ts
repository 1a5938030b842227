import type { Workspace } from "@/lib/core/context";

export function itemsPath({ workspace }: { workspace: Workspace }, ...rest: string[]): string {
  return ["/w", workspace.slug, "items", ...rest].join("/");
}
