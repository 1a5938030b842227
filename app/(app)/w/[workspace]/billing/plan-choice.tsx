import type { Interval } from "@slipway/db/schema";
import type { ReactNode } from "react";
import { ActionButton } from "@/components/form/action-button";
import { PlanCard, PlanPrice, planGrid } from "@/components/plans/plan-card";
import { Section } from "@/components/section";
import { Badge } from "@/components/ui/badge";
import { ButtonLink } from "@/components/ui/button";
import { Tabs } from "@/components/ui/tabs";
import type { Billing } from "@/lib/billing/service";
import { isFree, type Plan, priceOf } from "@/lib/plans/schemas";
import { startCheckoutAction } from "./actions";

interface Props {
  workspace: string;
  billing: Billing;
  interval: Interval;
}

export function PlanChoice(props: Props): ReactNode {
  const { billing, interval } = props;
  const tabs = Object.entries({ month: "Monthly", year: "Yearly" }).map(([value, label]) => ({
    label,
    href: `?interval=${value}`,
    current: value === interval,
  }));
  return (
    <Section title="Plans" aside={<Tabs label="Billed" tabs={tabs} />}>
      <div className={planGrid}>
        {billing.onSale.map((plan) => (
          <PlanCard
            key={plan.id}
            plan={plan}
            heading="h3"
            price={<PlanPrice plan={plan} interval={interval} />}
            badge={plan.id === billing.plan.id && <Badge tone="primary">Current</Badge>}
          >
            <NextStep plan={plan} {...props} />
          </PlanCard>
        ))}
      </div>
    </Section>
  );
}

function NextStep({ workspace, billing, interval, plan }: Props & { plan: Plan }): ReactNode {
  const { provider, mayTrial } = billing;
  const current = billing.subscription?.provider === provider ? billing.subscription : undefined;
  const note = (words: string): ReactNode => (
    <p className="py-2.5 text-muted-foreground">{words}</p>
  );

  if (!provider) return null;
  if (isFree(plan)) return note(current ? "Cancel to return to it." : "Needs no payment.");
  if (!priceOf(plan, interval)) return null;
  if (!current) {
    return (
      <ActionButton
        action={startCheckoutAction}
        hidden={{ workspace, plan: plan.slug, interval }}
        variant="primary"
        size="large"
      >
        {mayTrial && plan.trialDays > 0
          ? `Start a ${plan.trialDays}-day trial`
          : `Upgrade to ${plan.name}`}
      </ActionButton>
    );
  }

  const isSamePlan = current.planId === plan.id;
  if (isSamePlan && current.interval === interval) return note("You subscribe to this.");
  const isUp =
    plan.position >
    (billing.onSale.find(({ id }) => id === current.planId)?.position ?? Number.NEGATIVE_INFINITY);
  return (
    <ButtonLink
      href={`/w/${workspace}/billing/change?plan=${plan.slug}&interval=${interval}`}
      prefetch={false}
      variant={isUp ? "primary" : "outline"}
      size="large"
    >
      {isSamePlan ? `Switch to ${interval}ly` : `${isUp ? "Upgrade" : "Downgrade"} to ${plan.name}`}
    </ButtonLink>
  );
}
