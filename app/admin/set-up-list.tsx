import { CircleCheck, CircleDashed } from "lucide-react";
import type { ReactNode } from "react";
import { PanelRow } from "@/components/panel";
import { Section } from "@/components/section";
import { Badge } from "@/components/ui/badge";
import { Card } from "@/components/ui/card";
import type { SiteOverview } from "@/lib/admin/overview/service";

type SetUp = SiteOverview["setUp"];

const allSteps: { key: keyof SetUp; title: string; cure: string }[] = [
  {
    key: "mail",
    title: "Email",
    cure: "Set SMTP_URL. Until then, nobody can confirm an address or reset a password.",
  },
  {
    key: "payments",
    title: "Payments",
    cure: "Set STRIPE_SECRET_KEY and STRIPE_WEBHOOK_SECRET. Until then, billing is off or simulated.",
  },
  {
    key: "oauth",
    title: "Sign-in with GitHub or Google",
    cure: "Set GITHUB_CLIENT_ID and GITHUB_CLIENT_SECRET, or the same pair for GOOGLE.",
  },
  {
    key: "cron",
    title: "Cron",
    cure: "Set CRON_SECRET and have a scheduler call /api/cron, or run the worker. Until then, a failed job waits for the next write.",
  },
];

export function SetUpList({ setUp }: { setUp: SetUp }): ReactNode {
  const steps = allSteps.filter(({ key }) => key in setUp);
  const done = steps.filter(({ key }) => setUp[key]).length;
  return (
    <Section
      title="Set-up"
      aside={
        <span className="text-muted-foreground tabular-nums">
          {done} of {steps.length} configured
        </span>
      }
    >
      <Card className="divide-y">
        {steps.map(({ key, title, cure }) => (
          <PanelRow
            key={key}
            icon={
              setUp[key] ? (
                <CircleCheck className="text-success" />
              ) : (
                <CircleDashed className="text-muted-foreground" />
              )
            }
            title={title}
            description={!setUp[key] && cure}
          >
            {setUp[key] ? (
              <Badge tone="success">Configured</Badge>
            ) : (
              <Badge tone="warning">Not configured</Badge>
            )}
          </PanelRow>
        ))}
      </Card>
    </Section>
  );
}
