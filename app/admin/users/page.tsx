import type { Metadata } from "next";
import { DataTable } from "@/components/list/data-table";
import { Pager } from "@/components/list/pager";
import { SearchBox } from "@/components/list/search-box";
import { PageHeader } from "@/components/page-header";
import { listAllUsers } from "@/lib/admin/service";
import { userPage } from "@/lib/web/page";
import { userColumns } from "./columns";

export const metadata: Metadata = { title: "Users" };

export default userPage(async (ctx, { query }) => {
  const { data, nextCursor } = await listAllUsers(ctx, query);

  return (
    <>
      <PageHeader title="Users" description="Everyone with an account, newest first." />
      <div className="mb-4 flex">
        <SearchBox label="Search by name or email" query={query} />
      </div>
      <DataTable label="Users" columns={userColumns} rows={data} />
      <Pager query={query} nextCursor={nextCursor} />
    </>
  );
});
