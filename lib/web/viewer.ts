import "server-only";
import { cookies, headers } from "next/headers";
import { connection } from "next/server";
import { cache } from "react";
import { findViewer } from "@/lib/auth/sessions/service";
import { clientAddress } from "@/lib/core/client-address";
import type { Viewer, Visit, WorkspaceContext } from "@/lib/core/context";
import { requestDatabase } from "@/lib/core/database";
import { AppError } from "@/lib/core/errors";
import type { Membership } from "@/lib/workspaces/schemas";
import { listMemberships, openWorkspace } from "@/lib/workspaces/service";
import { pathHeader } from "./request";

export type WorkspaceViewer = Viewer & WorkspaceContext;

// Each of these is worked out once while a page renders, however many of its components ask.

export const currentVisit = cache(async (): Promise<Visit> => {
  // Keeps sessions out of prefetches, whose results a browser would hold on to.
  await connection();
  const request = await headers();
  return {
    db: requestDatabase(),
    client: {
      address: clientAddress(request),
      userAgent: request.get("user-agent")?.slice(0, 300) ?? null,
      path: request.get(pathHeader)?.replace(/\?.*/, "").slice(0, 300) ?? "",
    },
    // Not the request's header: after an action, only `cookies()` has the ones that it set.
    headers: new Headers({ cookie: (await cookies()).toString() }),
  };
});

export const currentUser = cache(async (): Promise<Viewer> => requireViewer(await currentVisit()));

export const currentMemberships = cache(
  async (): Promise<Membership[]> => listMemberships(await currentUser()),
);

/** For a page, whose sidebar needs all the memberships anyway. */
export const currentWorkspace = cache(
  async (slug: string | undefined): Promise<WorkspaceViewer> =>
    openWorkspace(await currentUser(), slug, await currentMemberships()),
);

/** For a route, where nothing is cached. */
export async function enterAsMember(
  visit: Visit,
  slug: string | undefined,
): Promise<WorkspaceViewer> {
  return openWorkspace(await requireViewer(visit), slug);
}

async function requireViewer(visit: Visit): Promise<Viewer> {
  const viewer = await findViewer(visit);
  if (!viewer) throw new AppError("unauthenticated", "You are not signed in.");
  return viewer;
}
