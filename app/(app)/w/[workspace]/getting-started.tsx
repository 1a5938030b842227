import { CircleCheck, CircleDashed } from "lucide-react";
import type { ReactNode } from "react";
import { DismissButton } from "@/components/dismiss-button";
import { PanelRow } from "@/components/panel";
import { Section } from "@/components/section";
import { Badge } from "@/components/ui/badge";
import { ButtonLink } from "@/components/ui/button";
import { Card } from "@/components/ui/card";
import type { WorkspaceContext } from "@/lib/core/context";
import { can, type Permission } from "@/lib/core/permissions";
import type { Overview } from "@/lib/overview/service";

interface Step {
  key: keyof Overview["taken"];
  title: string;
  description: string;
  link: { label: string; path: string };
  permission: Permission;
}

const allSteps: Step[] = [
  {
    key: "addItem",
    title: "Add your first item",
    description: "A tool or a link that your team relies on. You can also import a CSV file.",
    link: { label: "Add an item", path: "items/new" },
    permission: "item.create",
  },
  {
    key: "review",
    title: "Take it through a review",
    description: "Open a draft, submit it, and approve it. Its history keeps each step.",
    link: { label: "Show the items", path: "items" },
    permission: "item.review",
  },
  {
    key: "invite",
    title: "Invite a teammate",
    description: "Members add items. Admins and owners review them.",
    link: { label: "Invite someone", path: "members" },
    permission: "member.invite",
  },
];

interface Props {
  ctx: WorkspaceContext;
  taken: Overview["taken"];
}

/** Stays until each step that the viewer may take was taken, or they hide it. */
export function GettingStarted({ ctx, taken }: Props): ReactNode {
  const steps = allSteps.filter(({ permission }) => can(ctx, permission));
  const open = steps.filter(({ key }) => !taken[key]);
  if (open.length === 0) return null;
  const id = `start-${ctx.workspace.id}`;

  return (
    <div data-dismissible={id} className="mb-8">
      <Section
        title="Getting started"
        aside={
          <span className="flex items-center gap-2 text-muted-foreground tabular-nums">
            {steps.length - open.length} of {steps.length} done
            {taken.addItem && <DismissButton id={id} label="Hide this list" />}
          </span>
        }
      >
        <Card className="divide-y">
          {steps.map(({ key, title, description, link }) => (
            <PanelRow
              key={key}
              icon={
                taken[key] ? (
                  <CircleCheck className="text-success" />
                ) : (
                  <CircleDashed className="text-muted-foreground" />
                )
              }
              title={title}
              description={!taken[key] && description}
            >
              {taken[key] ? (
                <Badge tone="success">Done</Badge>
              ) : (
                <ButtonLink href={`/w/${ctx.workspace.slug}/${link.path}`}>{link.label}</ButtonLink>
              )}
            </PanelRow>
          ))}
        </Card>
      </Section>
    </div>
  );
}
