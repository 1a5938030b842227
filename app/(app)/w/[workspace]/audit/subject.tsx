import Link from "next/link";
import type { ReactNode } from "react";
import type { AuditEntry } from "@/lib/audit/schemas";
import type { WorkspaceContext } from "@/lib/core/context";
import { itemsPath } from "../items/paths";

/** What an entry is about, as a link where it has a page. */
export function Subject({
  ctx,
  entry: { action, entity, metadata },
}: {
  ctx: WorkspaceContext;
  entry: AuditEntry;
}): ReactNode {
  const itemId = action.startsWith("item.") && !metadata.permanent ? entity.id : metadata.itemId;
  if (itemId) {
    return (
      <Link href={itemsPath(ctx, String(itemId))} className="link">
        {entity.name}
      </Link>
    );
  }
  const kind = action.startsWith("api_key.") ? "API key" : metadata.kind;
  return `${kind ? `the ${kind} ` : ""}${entity.name ?? "a deleted user"}`;
}
