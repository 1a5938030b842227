import { DataTable } from "@/components/list/data-table";
import { PageHeader } from "@/components/page-header";
import { Section } from "@/components/section";
import { Stats } from "@/components/stats";
import { getSiteTotals, listAllUsers } from "@/lib/admin/service";
import { userPage } from "@/lib/web/page";
import { userColumns } from "./users/columns";

export default userPage(async (ctx) => {
  const [totals, newest] = await Promise.all([getSiteTotals(ctx), listAllUsers(ctx, { limit: 5 })]);

  return (
    <>
      <PageHeader title="Overview" description="The whole site, across all workspaces." />
      <Stats
        stats={[
          { label: "Users", count: totals.users, href: "/admin/users" },
          { label: "Workspaces", count: totals.workspaces, href: "/admin/workspaces" },
          { label: "Items", count: totals.items },
        ]}
      />
      <Section title="Newest users">
        <DataTable label="Newest users" columns={userColumns} rows={newest.data} />
      </Section>
    </>
  );
});
