import type { Metadata } from "next";
import { type Column, DataTable } from "@/components/list/data-table";
import { Identity } from "@/components/list/identity";
import { Pager } from "@/components/list/pager";
import { SearchBox } from "@/components/list/search-box";
import { PageHeader } from "@/components/page-header";
import { Avatar } from "@/components/ui/avatar";
import { Time } from "@/components/ui/time";
import type { WorkspaceSummary } from "@/lib/admin/schemas";
import { listAllWorkspaces } from "@/lib/admin/service";
import { formatCount } from "@/lib/core/count";
import { userPage } from "@/lib/web/page";

export const metadata: Metadata = { title: "Workspaces" };

const columns: Column<WorkspaceSummary>[] = [
  {
    header: "Workspace",
    cell: ({ name, slug }) => (
      <Identity
        avatar={<Avatar name={name} tone="primary" />}
        title={<span className="truncate">{name}</span>}
        detail={`/w/${slug}`}
      />
    ),
  },
  { header: "Members", className: "w-24 text-right", cell: (row) => formatCount(row.members) },
  {
    header: "Items",
    className: "w-24 text-right",
    from: "medium",
    cell: (row) => formatCount(row.items),
  },
  {
    header: "Created",
    className: "w-36 text-right",
    from: "medium",
    cell: (row) => <Time value={row.createdAt} />,
  },
];

export default userPage(async (ctx, { query }) => {
  const { data, nextCursor } = await listAllWorkspaces(ctx, query);

  return (
    <>
      <PageHeader title="Workspaces" description="Every workspace on the site, newest first." />
      <div className="mb-4 flex">
        <SearchBox label="Search by name or slug" query={query} />
      </div>
      <DataTable label="Workspaces" columns={columns} rows={data} />
      <Pager query={query} nextCursor={nextCursor} />
    </>
  );
});
