import Link from "next/link";
import type { ReactNode } from "react";
import { DetailList } from "@/components/detail-list";
import { withQuery } from "@/components/list/address";
import { Badge } from "@/components/ui/badge";
import { Time } from "@/components/ui/time";
import type { WorkspaceContext } from "@/lib/core/context";
import type { Item } from "@/lib/items/schemas";
import { itemsPath } from "../paths";

export function ItemDetails({ ctx, item }: { ctx: WorkspaceContext; item: Item }): ReactNode {
  const tags = item.tags.map((tag) => (
    <Link
      key={tag}
      href={itemsPath(ctx) + withQuery({}, { tag })}
      className="flex max-w-full min-w-6 rounded-sm py-0.5"
    >
      <Badge>{tag}</Badge>
    </Link>
  ));

  return (
    <DetailList
      details={{
        Source: item.sourceUrl && <ExternalLink href={item.sourceUrl} />,
        Icon: item.iconUrl && <ExternalLink href={item.iconUrl} />,
        Category: item.category,
        Tags: tags.length > 0 && <span className="-my-0.5 flex flex-wrap gap-x-1">{tags}</span>,
        Collections: item.collections.join(", "),
        Featured: item.featured ? "Yes" : "No",
        Slug: <code className="text-xs">{item.slug}</code>,
        "Added by": item.creatorName,
        Added: <Time value={item.createdAt} />,
        Updated: <Time value={item.updatedAt} />,
      }}
    />
  );
}

function ExternalLink({ href }: { href: string }): ReactNode {
  return (
    <a
      href={href}
      target="_blank"
      rel="noopener noreferrer nofollow"
      title={href}
      className="link block truncate"
    >
      {href.replace(/^https:\/\/(www\.)?|\/$/g, "")}
    </a>
  );
}
