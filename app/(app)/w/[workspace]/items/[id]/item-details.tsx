import type { ReactNode } from "react";
import { DetailList } from "@/components/detail-list";
import { withQuery } from "@/components/list/address";
import { Time } from "@/components/ui/time";
import type { WorkspaceContext } from "@/lib/core/context";
import type { Item } from "@/lib/items/schemas";
import { StatusBadge, TagLinks } from "../badges";
import { itemsPath } from "../paths";

export function ItemDetails({ ctx, item }: { ctx: WorkspaceContext; item: Item }): ReactNode {
  const filter = (kind: string, name: string): string =>
    itemsPath(ctx) + withQuery({}, { [kind]: name });

  return (
    <DetailList
      details={{
        Status: <StatusBadge status={item.status} />,
        Source: item.sourceUrl && <ExternalLink href={item.sourceUrl} />,
        Icon: item.iconUrl && <ExternalLink href={item.iconUrl} />,
        Category: item.category,
        Tags: item.tags.length > 0 && (
          <span className="-my-0.5 flex flex-wrap gap-x-1">
            <TagLinks item={item} hrefOf={(tag) => filter("tag", tag)} />
          </span>
        ),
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
