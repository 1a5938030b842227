import "server-only";
import { headers } from "next/headers";
import { connection } from "next/server";
import { cache } from "react";
import { findSignedInUser } from "@/lib/auth/service";
import type { UserContext, WorkspaceContext } from "@/lib/core/context";
import { requestDatabase } from "@/lib/core/database";
import { AppError } from "@/lib/core/errors";
import { openWorkspace } from "@/lib/workspaces/service";

/** Looked up once while a page renders, however many of its components ask. */
export const currentUser = cache(async (): Promise<UserContext> => {
  // Keeps sessions out of prefetches, whose results a browser would hold on to.
  await connection();
  const actor = await findSignedInUser(await headers());
  if (!actor) throw new AppError("unauthenticated", "You are not signed in.");
  return { db: requestDatabase(), actor };
});

export const currentWorkspace = cache(
  async (slug: string | undefined): Promise<WorkspaceContext & UserContext> =>
    openWorkspace(await currentUser(), slug),
);
