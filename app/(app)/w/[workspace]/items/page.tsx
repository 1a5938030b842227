import { Package, Plus, Trash2, X } from "lucide-react";
import type { Metadata } from "next";
import type { ReactNode } from "react";
import { EmptyState } from "@/components/empty-state";
import { type Query, withQuery } from "@/components/list/address";
import { DataTable } from "@/components/list/data-table";
import { NoMatches } from "@/components/list/no-matches";
import { Pager } from "@/components/list/pager";
import { SearchBox } from "@/components/list/search-box";
import { PageHeader } from "@/components/page-header";
import { ButtonLink } from "@/components/ui/button";
import { Tabs } from "@/components/ui/tabs";
import type { WorkspaceContext } from "@/lib/core/context";
import { listItems } from "@/lib/items/service";
import { workspacePage } from "@/lib/web/page";
import { itemColumns } from "./columns";
import { itemsPath } from "./paths";

export const metadata: Metadata = { title: "Items" };

export default workspacePage(async (ctx, { query }) => {
  const inTrash = query.trashed === "true";
  const { data, nextCursor } = await listItems(ctx, { ...query, trashed: inTrash });

  return (
    <>
      <PageHeader title="Items" description="The tools and links that your team relies on.">
        <NewItemLink ctx={ctx} />
      </PageHeader>
      <div className="mb-4 flex flex-wrap items-center gap-2">
        <SearchBox label="Search items" query={query} />
        <Tabs
          label="Views"
          tabs={[
            { label: "Active", href: withQuery(query, { trashed: undefined }), current: !inTrash },
            { label: "Trash", href: withQuery(query, { trashed: "true" }), current: inTrash },
          ]}
        />
        {query.tag && (
          <ButtonLink href={withQuery(query, { tag: undefined })} className="max-w-full">
            <span className="sr-only">Remove the filter </span>
            <span className="truncate">Tag: {query.tag}</span> <X />
          </ButtonLink>
        )}
      </div>
      <DataTable
        label={inTrash ? "Items in the trash" : "Items"}
        columns={itemColumns(ctx, query)}
        rows={data}
        empty={<NoItems ctx={ctx} query={query} />}
      />
      <Pager query={query} nextCursor={nextCursor} />
    </>
  );
});

function NewItemLink({ ctx }: { ctx: WorkspaceContext }): ReactNode {
  return (
    <ButtonLink href={itemsPath(ctx, "new")} variant="primary">
      <Plus /> New item
    </ButtonLink>
  );
}

function NoItems({ ctx, query }: { ctx: WorkspaceContext; query: Query }): ReactNode {
  if (query.q || query.tag || query.status || query.cursor) {
    return <NoMatches clearHref={withQuery({}, { trashed: query.trashed })} />;
  }
  return query.trashed === "true" ? (
    <EmptyState
      icon={Trash2}
      title="The trash is empty"
      description="Items that you trash stay here, and can be restored."
    >
      <ButtonLink href={itemsPath(ctx)}>Show the active items</ButtonLink>
    </EmptyState>
  ) : (
    <EmptyState
      icon={Package}
      title="No items yet"
      description="Add the first tool or link. Every change to it is kept in its history."
    >
      <NewItemLink ctx={ctx} />
    </EmptyState>
  );
}
