import { redirect } from "next/navigation";
import { DailyChart } from "@/components/daily-chart";
import { withQuery } from "@/components/list/address";
import { PageHeader } from "@/components/page-header";
import { Section } from "@/components/section";
import { Stats } from "@/components/stats";
import { Tabs } from "@/components/ui/tabs";
import { getSiteOverview, periods } from "@/lib/admin/overview/service";
import { formatRoughCount } from "@/lib/core/count";
import { userPage } from "@/lib/web/page";
import { navigationFor } from "./navigation";
import { SetUpList } from "./set-up-list";

export default userPage(async (ctx, { query }) => {
  // An editor has no overview, and starts at the first of their own pages.
  const [first] = navigationFor(ctx);
  if (first && first.href !== "/admin") redirect(first.href);

  const { days, totals, signUps, activeWorkspaces, newItems, setUp } = await getSiteOverview(
    ctx,
    query,
  );
  const tabs = periods.map((period) => ({
    label: `${period} days`,
    href: withQuery({}, { days: period }),
    current: Number(period) === days,
  }));

  return (
    <>
      <PageHeader title="Overview" description="The whole site, across all workspaces.">
        <Tabs label="Period" tabs={tabs} />
      </PageHeader>
      <Stats
        stats={[
          { label: "Users", count: formatRoughCount(totals.users), href: "/admin/users" },
          {
            label: "Workspaces",
            count: formatRoughCount(totals.workspaces),
            href: "/admin/workspaces",
          },
          { label: "Items", count: formatRoughCount(totals.items) },
        ]}
      />
      <div className="mb-8 grid gap-x-4 gap-y-8 lg:grid-cols-3">
        <Section title="Sign-ups">
          <DailyChart days={signUps} noun={["sign-up", "sign-ups"]} />
        </Section>
        <Section title="Active workspaces">
          <DailyChart
            days={activeWorkspaces}
            total={totals.activeWorkspaces}
            noun={["workspace", "workspaces"]}
          />
        </Section>
        <Section title="New items">
          <DailyChart days={newItems} noun={["item", "items"]} />
        </Section>
      </div>
      <SetUpList setUp={setUp} />
    </>
  );
});
