import { itemStatuses, type LabelKind } from "@slipway/db/schema";
import type { ReactNode } from "react";
import { type Query, withQuery } from "@/components/list/address";
import { SelectFilter } from "@/components/list/filters";
import { SearchBox } from "@/components/list/search-box";
import { Tabs } from "@/components/ui/tabs";
import { inTreeOrder, type Label } from "@/lib/labels/schemas";
import { statusLooks } from "./badges";

export function Toolbar({ query, labels }: { query: Query; labels: Label[] }): ReactNode {
  const view = (label: string, trashed?: "true", favourite?: "true") => ({
    label,
    href: withQuery(query, { trashed, favourite }),
    current: query.trashed === trashed && query.favourite === favourite,
  });
  const labelFilter = (kind: LabelKind, label: string): ReactNode => {
    const options = inTreeOrder(labels.filter((one) => one.kind === kind)).map(
      ({ name, depth }): [string, string] => [name, "\u2003".repeat(depth) + name],
    );
    if (options.length === 0 && !query[kind]) return null;
    return (
      <SelectFilter
        name={kind}
        label={label}
        query={query}
        options={[["", `Any ${kind}`], ...options]}
      />
    );
  };

  return (
    <div className="mb-4 grid gap-2">
      <div className="flex flex-wrap justify-between gap-2">
        <SearchBox label="Search items" query={query} />
        <Tabs
          label="Views"
          tabs={[view("Active"), view("Favourites", undefined, "true"), view("Trash", "true")]}
        />
      </div>
      <div className="flex flex-wrap gap-2">
        <SelectFilter
          name="status"
          label="Filter by status"
          query={query}
          options={[
            ["", "Any status"],
            ...itemStatuses.map((status): [string, string] => [status, statusLooks[status].label]),
          ]}
        />
        {labelFilter("category", "Filter by category")}
        {labelFilter("tag", "Filter by tag")}
        {labelFilter("collection", "Filter by collection")}
        <span className="flex max-sm:grow sm:ml-auto">
          <SelectFilter
            name="sort"
            label="Sort"
            query={query}
            options={[
              ["", "Newest first"],
              ["oldest", "Oldest first"],
              ["updated", "Last changed"],
              ["name", "By name"],
            ]}
          />
        </span>
      </div>
    </div>
  );
}
