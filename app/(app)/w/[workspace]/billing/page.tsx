import { intervals } from "@slipway/db/schema";
import { ExternalLink } from "lucide-react";
import type { Metadata } from "next";
import { ActionButton } from "@/components/form/action-button";
import { PageHeader } from "@/components/page-header";
import { Alert } from "@/components/ui/alert";
import { getBilling } from "@/lib/billing/service";
import { workspacePage } from "@/lib/web/page";
import { openPortalAction } from "./actions";
import { CurrentPlan } from "./current-plan";
import { PlanChoice } from "./plan-choice";
import { HistoryTable, InvoiceTable } from "./records";
import { Usage } from "./usage";

export const metadata: Metadata = { title: "Billing" };

export default workspacePage(async (ctx, { query }) => {
  const billing = await getBilling(ctx, query);
  const { provider, subscription } = billing;
  const { slug, name } = ctx.workspace;
  const interval =
    intervals.find((one) => one === query.interval) ?? subscription?.interval ?? "month";

  return (
    <>
      <PageHeader title="Billing" description={`The plan, usage and invoices of ${name}.`}>
        {billing.hasAccount && (
          <ActionButton action={openPortalAction} hidden={{ workspace: slug }}>
            <ExternalLink /> Payment details
          </ActionButton>
        )}
      </PageHeader>
      <div className="grid gap-8">
        {!provider && (
          <Alert tone="warning">
            Billing is switched off on this site, so no plan can be bought or changed here. A site
            admin can grant one.
          </Alert>
        )}
        {provider && query.unconfirmed && (
          <Alert tone="warning">
            Stripe could not be asked just now, so this may be out of date. A payment that you made
            is not lost.{" "}
            <a href={`/w/${slug}/billing/return`} className="font-medium underline">
              Check again
            </a>
          </Alert>
        )}
        <CurrentPlan workspace={slug} billing={billing} />
        <Usage billing={billing} />
        <PlanChoice workspace={slug} billing={billing} interval={interval} />
        <InvoiceTable workspace={slug} billing={billing} query={query} />
        <HistoryTable billing={billing} query={query} />
      </div>
    </>
  );
});
