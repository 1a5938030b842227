import type { Interval } from "@slipway/db/schema";
import { Check } from "lucide-react";
import type { ReactNode } from "react";
import { cn } from "@/components/ui/cn";
import { formatMoney } from "@/lib/core/money";
import { describeLimit, metricNames } from "@/lib/plans/metrics";
import { isFree, type Plan, priceOf } from "@/lib/plans/schemas";

export const planGrid = "grid gap-4 sm:grid-cols-[repeat(auto-fit,minmax(14rem,1fr))]";

interface Props {
  plan: Plan;
  price: ReactNode;
  badge?: ReactNode;
  heading: "h2" | "h3";
  /** Its button. */
  children: ReactNode;
}

export function PlanCard({ plan, price, badge, heading: Heading, children }: Props): ReactNode {
  const included = [
    ...metricNames.map((metric) => describeLimit(plan.limits, metric)),
    ...plan.features,
  ];
  return (
    // On the grid's own rows, so that the parts of all cards line up.
    <article
      aria-label={plan.name}
      className={cn(
        "row-span-4 grid min-w-0 grid-rows-subgrid rounded-xl border bg-card p-5 wrap-anywhere",
        badge && "border-primary",
      )}
    >
      <div>
        <Heading className="flex items-center justify-between gap-2 text-base font-semibold">
          {plan.name} {badge}
        </Heading>
        <p className="mt-0.5 text-muted-foreground">{plan.description}</p>
      </div>
      <div>{price}</div>
      <div className="grid content-start">{children}</div>
      <ul className="grid content-start gap-2 border-t pt-4">
        {[...new Set(included)].map((line) => (
          <li key={line} className="flex gap-2">
            <Check className="mt-0.5 text-primary" /> {line}
          </li>
        ))}
      </ul>
    </article>
  );
}

export function PlanPrice({ plan, interval }: { plan: Plan; interval: Interval }): ReactNode {
  const amount = isFree(plan) ? 0 : priceOf(plan, interval);
  if (amount === null)
    return <p className="py-2 text-muted-foreground">Not sold by the {interval}.</p>;
  const saved =
    interval === "year" && plan.monthlyPrice
      ? Math.round((1 - amount / (plan.monthlyPrice * 12)) * 100)
      : 0;

  return (
    <p className="text-muted-foreground">
      <span className="text-3xl font-semibold tracking-tight text-foreground tabular-nums">
        {formatMoney(amount, plan.currency).replace(/\.0+$/, "")}
      </span>{" "}
      a {interval}
      {saved > 0 && <span className="text-success">, {saved}% off</span>}
    </p>
  );
}
