import { Plus } from "lucide-react";
import type { Metadata } from "next";
import Link from "next/link";
import { History } from "@/components/audit/history";
import { PageHeader } from "@/components/page-header";
import { Section } from "@/components/section";
import { Stats } from "@/components/stats";
import { Alert } from "@/components/ui/alert";
import { ButtonLink } from "@/components/ui/button";
import { Card } from "@/components/ui/card";
import { canSendMail } from "@/lib/mail/send";
import { getOverview } from "@/lib/overview/service";
import { workspacePage } from "@/lib/web/page";
import { itemsPath } from "./items/paths";

export const metadata: Metadata = { title: "Overview" };

export default workspacePage(async (ctx) => {
  const { items, recentChanges } = await getOverview(ctx);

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
          Confirm {ctx.actor.email} with the link in your mail, or{" "}
          <Link href="/account/security" className="font-medium underline">
            ask for a new one
          </Link>
          .
        </Alert>
      )}
      <Stats
        stats={[
          { label: "Items", count: items.active, href: itemsPath(ctx) },
          { label: "Featured", count: items.featured },
          { label: "In the trash", count: items.trashed, href: `${itemsPath(ctx)}?trashed=true` },
        ]}
      />
      <Section title="Recent changes">
        <Card className="p-4">
          <History
            entries={recentChanges}
            subject={({ action, entity }) =>
              action.startsWith("item.") ? (
                <Link href={itemsPath(ctx, entity.id)} className="link">
                  {entity.name}
                </Link>
              ) : (
                entity.name
              )
            }
          />
        </Card>
      </Section>
    </>
  );
});
