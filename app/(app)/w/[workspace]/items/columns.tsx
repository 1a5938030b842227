import { Heart, Star } from "lucide-react";
import Link from "next/link";
import { type Query, withQuery } from "@/components/list/address";
import type { Column } from "@/components/list/data-table";
import { Identity } from "@/components/list/identity";
import { SelectBox } from "@/components/list/selection";
import { Avatar } from "@/components/ui/avatar";
import type { WorkspaceContext } from "@/lib/core/context";
import { can } from "@/lib/core/permissions";
import type { Item } from "@/lib/items/schemas";
import { StatusBadge, TagLinks } from "./badges";
import { HistoryButton } from "./history-button";
import { itemsPath } from "./paths";

const tagsShown = 2;

const select: Column<Item> = {
  header: "Select",
  heading: <SelectBox label="Select all" />,
  className: "w-9 pr-0! text-clip",
  cell: ({ id, name }) => <SelectBox id={id} label={`Select ${name}`} />,
};

export function itemColumns(ctx: WorkspaceContext, query: Query): Column<Item>[] {
  return [
    ...(query.trashed === "true" ? [] : [select]),
    {
      header: "Name",
      cell: (item) => (
        <Identity
          avatar={
            <span className="contents @max-xl:hidden">
              <Avatar name={item.name} src={item.iconUrl} />
            </span>
          }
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
              {item.favourite && (
                <Heart
                  role="img"
                  aria-label="Favourite"
                  className="size-3.5 fill-current text-destructive"
                />
              )}
            </>
          }
        />
      ),
    },
    { header: "Status", className: "w-24", cell: ({ status }) => <StatusBadge status={status} /> },
    { header: "Category", className: "w-28", from: "medium", cell: (item) => item.category },
    {
      header: "Tags",
      className: "w-54",
      from: "wide",
      cell: (item) => (
        <span className="flex items-center gap-1">
          <TagLinks item={item} most={tagsShown} hrefOf={(tag) => withQuery(query, { tag })} />
          {item.tags.length > tagsShown && (
            <span className="text-xs">+{item.tags.length - tagsShown}</span>
          )}
        </span>
      ),
    },
    {
      header: "History",
      heading: <span className="sr-only">History</span>,
      className: "w-11 px-1! text-clip",
      cell: (item) => (
        <HistoryButton
          workspace={ctx.workspace.slug}
          id={item.id}
          name={item.name}
          mayRestore={!item.trashedAt && can(ctx, "item.update", item)}
          iconOnly
        />
      ),
    },
  ];
}
