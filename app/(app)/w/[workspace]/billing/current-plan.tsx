import type { ReactNode } from "react";
import { ActionButton } from "@/components/form/action-button";
import { DialogForm } from "@/components/form/dialog-form";
import { SelectField, TextareaField } from "@/components/form/fields";
import { PanelRow } from "@/components/panel";
import { Section } from "@/components/section";
import { Badge } from "@/components/ui/badge";
import { Card } from "@/components/ui/card";
import { Time } from "@/components/ui/time";
import { cancelReasons, type Subscription } from "@/lib/billing/schemas";
import type { Billing } from "@/lib/billing/service";
import { formatMoney } from "@/lib/core/money";
import { cancelSubscriptionAction, resumeSubscriptionAction } from "./actions";
import { StatusBadge } from "./status-badge";

const endings = { period_end: "At the end of the period", now: "Now, with no refund" };

export function CurrentPlan({
  workspace,
  billing,
}: {
  workspace: string;
  billing: Billing;
}): ReactNode {
  const { plan, subscription, grant, provider } = billing;
  return (
    <Section title="Current plan">
      <Card className="divide-y">
        {grant && (
          <PanelRow
            title={
              <>
                {grant.planName} <Badge tone="primary">Granted</Badge>
              </>
            }
            description={
              <>
                Free of charge until <Time value={grant.endsAt} />.
              </>
            }
          />
        )}
        {subscription && (
          <SubscriptionRows
            workspace={workspace}
            subscription={subscription}
            isOurs={subscription.provider === provider}
          />
        )}
        {![grant?.planName, subscription?.planName].includes(plan.name) && (
          <PanelRow
            title={plan.name}
            description={
              subscription ? "In effect until that subscription is in order." : plan.description
            }
          />
        )}
      </Card>
    </Section>
  );
}

function SubscriptionRows({
  workspace,
  subscription,
  isOurs,
}: {
  workspace: string;
  subscription: Subscription;
  isOurs: boolean;
}): ReactNode {
  const {
    planName,
    status,
    amount,
    currency,
    interval,
    currentPeriodEnd,
    cancelAt,
    failedPayments,
  } = subscription;
  const rate = `${formatMoney(amount, currency)}${interval ? ` a ${interval}` : ""}`;

  return (
    <>
      <PanelRow
        title={
          <>
            {planName ?? "Another product"} <StatusBadge status={status} />
          </>
        }
        description={[
          status === "trialing" ? `${rate} after the trial.` : `${rate}.`,
          failedPayments > 0 && `Failed payments: ${failedPayments}.`,
          !isOurs && "It cannot be changed here.",
        ]
          .filter(Boolean)
          .join(" ")}
      >
        {isOurs && (
          <CancelButton
            workspace={workspace}
            label={cancelAt ? "Cancel now" : "Cancel subscription"}
            when={cancelAt ? { now: endings.now } : endings}
          />
        )}
      </PanelRow>
      <PanelRow
        title={
          <>
            Auto-renewal{" "}
            <Badge tone={cancelAt ? "warning" : "success"}>{cancelAt ? "Off" : "On"}</Badge>
          </>
        }
        description={
          <>
            {cancelAt ? "It ends" : status === "trialing" ? "The first payment is" : "It renews"} on{" "}
            <Time value={cancelAt ?? currentPeriodEnd} />.
          </>
        }
      >
        {isOurs && !cancelAt && (
          <CancelButton
            workspace={workspace}
            label="Switch off"
            when={{ period_end: endings.period_end }}
          />
        )}
        {isOurs && cancelAt && (
          <ActionButton action={resumeSubscriptionAction} hidden={{ workspace }} variant="primary">
            Resume
          </ActionButton>
        )}
      </PanelRow>
    </>
  );
}

function CancelButton({
  workspace,
  label,
  when,
}: {
  workspace: string;
  label: string;
  when: Record<string, string>;
}): ReactNode {
  const [first, second] = Object.keys(when);
  const keepsPeriod = !second && first === "period_end";
  return (
    <DialogForm
      action={cancelSubscriptionAction}
      hidden={{ workspace, when: keepsPeriod ? first : undefined }}
      trigger={label}
      title={keepsPeriod ? "Switch off renewal?" : "Cancel the subscription?"}
      description="When it ends, the free plan’s limits apply. Nothing is deleted."
      submit={keepsPeriod ? "Switch off renewal" : "Confirm cancellation"}
      dismiss="Keep it"
      danger
    >
      {!keepsPeriod && <SelectField name="when" label="When" options={when} defaultValue={first} />}
      <SelectField name="reason" label="Reason" options={{ "": "Choose one", ...cancelReasons }} />
      <TextareaField name="comment" label="Anything else?" maxLength={400} />
    </DialogForm>
  );
}
