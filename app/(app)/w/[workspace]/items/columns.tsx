import { Star } from "lucide-react";
import Link from "next/link";
import { type Query, withQuery } from "@/components/list/address";
import type { Column } from "@/components/list/data-table";
import { Identity } from "@/components/list/identity";
import { Avatar } from "@/components/ui/avatar";
import { Badge } from "@/components/ui/badge";
import { Time } from "@/components/ui/time";
import type { WorkspaceContext } from "@/lib/core/context";
import type { Item } from "@/lib/items/schemas";
import { itemsPath } from "./paths";

const tagsShown = 2;

export function itemColumns(ctx: WorkspaceContext, query: Query): Column<Item>[] {
  return [
    {
      header: "Name",
      cell: (item) => (
        <Identity
          avatar={<Avatar name={item.name} src={item.iconUrl} />}
          detail={item.description}
          title={
            <>
              <Link href={itemsPath(ctx, item.id)} className="truncate rounded-xs hover:underline">
                {item.name}
              </Link>
              {item.featured && (
                <Star
                  role="img"
                  aria-label="Featured"
                  className="size-3.5 fill-current text-primary"
                />
              )}
            </>
          }
        />
      ),
    },
    { header: "Category", className: "w-32", from: "medium", cell: (item) => item.category },
    {
      header: "Tags",
      className: "w-56",
      from: "wide",
      cell: ({ tags }) => (
        <span className="flex items-center gap-1">
          {tags.slice(0, tagsShown).map((tag) => (
            <Link
              key={tag}
              href={withQuery(query, { tag })}
              className="flex min-w-6 rounded-sm py-0.5 hover:opacity-80"
            >
              <Badge>{tag}</Badge>
            </Link>
          ))}
          {tags.length > tagsShown && <span className="text-xs">+{tags.length - tagsShown}</span>}
        </span>
      ),
    },
    {
      header: "Added",
      className: "w-32 text-right",
      from: "medium",
      cell: (item) => <Time value={item.createdAt} />,
    },
  ];
}
