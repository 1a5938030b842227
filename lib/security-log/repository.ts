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

export function list(
  db: Handle,
  userId: string,
  request: PageRequest<CreationKey>,
): Promise<Page<SecurityEvent>> {
  const { userId: _user, workspaceId: _workspace, ...columns } = getTableColumns(securityEvents);
  return newestFirst(
    db.select(columns).from(securityEvents),
    securityEvents,
    eq(securityEvents.userId, userId),
    request,
  );
}
