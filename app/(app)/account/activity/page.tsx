import type { Metadata } from "next";
import { ActionButton } from "@/components/form/action-button";
import { Pager } from "@/components/list/pager";
import { PageHeader } from "@/components/page-header";
import { Panel, PanelRow } from "@/components/panel";
import { Badge } from "@/components/ui/badge";
import { Time } from "@/components/ui/time";
import { listSessions } from "@/lib/auth/sessions/service";
import { labelOf, type SecurityEvent } from "@/lib/security-log/events";
import { listOwnSecurityEvents } from "@/lib/security-log/service";
import { userPage } from "@/lib/web/page";
import { revokeOtherSessionsAction, revokeSessionAction } from "./actions";
import { describeDevice } from "./device";

export const metadata: Metadata = { title: "Activity" };

export default userPage(async (ctx, { query }) => {
  const [sessions, events] = await Promise.all([
    listSessions(ctx),
    listOwnSecurityEvents(ctx, query),
  ]);

  return (
    <>
      <PageHeader
        title="Activity"
        description="Where you are signed in, and what happened to your account."
      />
      <Panel title="Sessions">
        {sessions.map(({ id, userAgent, ipAddress, createdAt }) => (
          <PanelRow
            key={id}
            title={
              <>
                {describeDevice(userAgent)}{" "}
                {id === ctx.session.id && <Badge tone="success">This device</Badge>}
              </>
            }
            description={
              <>
                Signed in <Time value={createdAt} format="dateTime" />
                {ipAddress && ` from ${ipAddress}`}
              </>
            }
          >
            {id !== ctx.session.id ? (
              <ActionButton action={revokeSessionAction} hidden={{ id }}>
                Revoke
              </ActionButton>
            ) : (
              sessions.length > 1 && (
                <ActionButton action={revokeOtherSessionsAction}>Revoke all others</ActionButton>
              )
            )}
          </PanelRow>
        ))}
      </Panel>
      <Panel title="Security log">
        {events.data.length === 0 && (
          <PanelRow
            title="Nothing here"
            description="Sign-ins and changes to your account will be listed."
          />
        )}
        {events.data.map((event) => (
          <PanelRow
            key={event.id}
            title={
              <>
                {labelOf(event.type)}{" "}
                {event.outcome === "failure" && <Badge tone="destructive">Refused</Badge>}
              </>
            }
            description={describeEvent(event)}
          >
            <span className="text-[13px] text-muted-foreground">
              <Time value={event.createdAt} format="dateTime" />
            </span>
          </PanelRow>
        ))}
      </Panel>
      <div className="max-w-3xl">
        <Pager query={query} nextCursor={events.nextCursor} />
      </div>
    </>
  );
});

function describeEvent({ details, userAgent, ipAddress }: SecurityEvent): string {
  const { method, permission, workspace, from, to } = details;
  const parts = [
    method && `With ${method}`,
    permission,
    workspace,
    to && `${from} → ${to}`,
    userAgent && describeDevice(userAgent),
    ipAddress,
  ];
  return parts.filter(Boolean).join(" · ");
}
