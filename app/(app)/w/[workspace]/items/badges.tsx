import type { ItemStatus, LabelColor } from "@slipway/db/schema";
import Link from "next/link";
import type { ReactNode } from "react";
import { Badge } from "@/components/ui/badge";
import type { Tone } from "@/components/ui/tone";
import type { Item } from "@/lib/items/schemas";

export const statusLooks: Record<ItemStatus, { label: string; tone: Tone }> = {
  draft: { label: "Draft", tone: "neutral" },
  pending: { label: "Pending", tone: "warning" },
  approved: { label: "Approved", tone: "success" },
  rejected: { label: "Rejected", tone: "destructive" },
};

export const colorTones: Record<LabelColor, Tone> = {
  gray: "neutral",
  red: "destructive",
  yellow: "warning",
  green: "success",
  teal: "teal",
  blue: "blue",
  purple: "purple",
};

export function StatusBadge({ status }: { status: ItemStatus }): ReactNode {
  return <Badge tone={statusLooks[status].tone}>{statusLooks[status].label}</Badge>;
}

export function TagLinks({
  item,
  most,
  hrefOf,
}: {
  item: Pick<Item, "tags" | "labels">;
  most?: number;
  hrefOf: (tag: string) => string;
}): ReactNode {
  return item.tags.slice(0, most).map((tag) => {
    const color =
      item.labels.find(({ kind, name }) => kind === "tag" && name === tag)?.color ?? "gray";
    return (
      <Link key={tag} href={hrefOf(tag)} className="flex max-w-full min-w-6 rounded-sm py-0.5">
        <Badge tone={colorTones[color]}>{tag}</Badge>
      </Link>
    );
  });
}
