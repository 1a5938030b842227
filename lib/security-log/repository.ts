import type { Handle } from "@slipway/db";
import { securityEvents } from "@slipway/db/schema";
import { eq, getTableColumns } from "drizzle-orm";
import type { Client } from "@/lib/core/context";
import { type CreationKey, newestFirst, type Page, type PageRequest } from "@/lib/core/pagination";
import { type Details, type EventType, eventKinds, type SecurityEvent } from "./events";

/** Pass the transaction when the event is a change, so that the two commit together. */
export async function record(
  db: Handle,
  { client, workspace }: { client?: Client; workspace?: { id: string } },
  type: EventType,
  userId: string | null,
  details: Details = {},
): Promise<void> {
  const { category, severity, outcome } = eventKinds[type];
  await db.insert(securityEvents).values({
    userId,
    workspaceId: workspace?.id,
    type,
    category,
    severity,
    outcome,
    details,
    ipAddress: client?.address,
    userAgent: client?.userAgent,
    path: client?.path,
  });
}

export async function list(
  db: Handle,
  userId: string,
  request: PageRequest<CreationKey>,
): Promise<Page<SecurityEvent>> {
  const { userId: _user, workspaceId: _workspace, ...columns } = getTableColumns(securityEvents);
  const page = await newestFirst(
    db.select(columns).from(securityEvents),
    securityEvents,
    eq(securityEvents.userId, userId),
    request,
  );
  return { ...page, data: page.data.map(withoutOthersClient) };
}

// Someone else changes a user's role. Where that person was is not this user's to know.
function withoutOthersClient(event: SecurityEvent): SecurityEvent {
  return event.type.endsWith("role_changed")
    ? { ...event, ipAddress: null, userAgent: null }
    : event;
}
