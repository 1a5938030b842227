import { itemStatuses } from "@slipway/db/schema";
import { Plus } from "lucide-react";
import type { Metadata } from "next";
import Link from "next/link";
import { History } from "@/components/audit/history";
import { DailyChart } from "@/components/daily-chart";
import { PageHeader } from "@/components/page-header";
import { Section } from "@/components/section";
import { Stats } from "@/components/stats";
import { Alert } from "@/components/ui/alert";
import { ButtonLink } from "@/components/ui/button";
import { Card } from "@/components/ui/card";
import { canSendMail } from "@/lib/mail/send";
import { getOverview } from "@/lib/overview/service";
import { workspacePage } from "@/lib/web/page";
import { Subject } from "./audit/subject";
import { GettingStarted } from "./getting-started";
import { statusLooks } from "./items/badges";
import { itemsPath } from "./items/paths";

export const metadata: Metadata = { title: "Overview" };

export default workspacePage(async (ctx) => {
  const { items, taken, activity, recentChanges } = await getOverview(ctx);

  return (
    <>
      <PageHeader
        title="Overview"
        description={`What is in ${ctx.workspace.name}, and what changed.`}
      >
        <ButtonLink href={itemsPath(ctx, "new")} variant="primary">
          <Plus /> New item
        </ButtonLink>
      </PageHeader>
      {!ctx.settings.emailVerified && canSendMail() && (
        <Alert tone="primary" className="mb-6">
          Confirm {ctx.actor.email} with the link in your email, or{" "}
          <Link href="/account/security" className="font-medium underline">
            ask for a new one
          </Link>
          .
        </Alert>
      )}
      <GettingStarted ctx={ctx} taken={taken} />
      {taken.addItem && (
        <Stats
          stats={[
            ...itemStatuses.map((status) => ({
              label: statusLooks[status].label,
              count: items[status],
              href: `${itemsPath(ctx)}?status=${status}`,
            })),
            { label: "In the trash", count: items.trashed, href: `${itemsPath(ctx)}?trashed=true` },
          ]}
        />
      )}
      <div className="grid gap-8">
        {taken.addItem && (
          <Section title="Activity">
            <DailyChart days={activity} noun={["change", "changes"]} />
          </Section>
        )}
        <Section title="Recent changes">
          <Card className="p-4">
            <History
              entries={recentChanges}
              subject={(entry) => <Subject ctx={ctx} entry={entry} />}
            />
            {recentChanges.length === 0 && (
              <p className="text-muted-foreground">Nothing yet. Add the first item.</p>
            )}
          </Card>
        </Section>
      </div>
    </>
  );
});
