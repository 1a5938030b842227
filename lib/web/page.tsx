import "server-only";
import { headers } from "next/headers";
import { notFound, redirect } from "next/navigation";
import type { ReactNode } from "react";
import { Problem } from "@/components/problem";
import type { UserContext, WorkspaceContext } from "@/lib/core/context";
import { AppError } from "@/lib/core/errors";
import { explain } from "./problem";
import { pathHeader } from "./request";
import { signInPath } from "./return-address";
import { currentUser, currentWorkspace } from "./viewer";

type Params = Record<string, string | undefined>;
type Render<Ctx> = (ctx: Ctx, input: { params: Params; query: Params }) => Promise<ReactNode>;
type Page = (props: {
  params: Promise<object>;
  searchParams: Promise<Record<string, string | string[] | undefined>>;
}) => Promise<ReactNode>;

/** A page for a signed-in user. Whatever it throws is shown in its place, in safe words. */
export function userPage(render: Render<UserContext>): Page {
  return async ({ params, searchParams }) => {
    try {
      const ctx = await currentUser();
      const entries = Object.entries(await searchParams);
      const query = Object.fromEntries(
        entries.map(([name, value]) => [name, [value].flat().at(-1)]),
      );
      return await render(ctx, { params: { ...(await params) }, query });
    } catch (thrown) {
      await leaveIfShutOut(thrown);
      const { code, message } = explain(thrown);
      return <Problem code={code} message={message} />;
    }
  };
}

/** A page under `/w/[workspace]`, for the members of that workspace. */
export function workspacePage(render: Render<WorkspaceContext & UserContext>): Page {
  return userPage(async (_ctx, input) =>
    render(await currentWorkspace(input.params.workspace), input),
  );
}

/** For a layout's data: `await currentUser().catch(leave)`. Other failures go to `error.tsx`. */
export async function leave(thrown: unknown): Promise<never> {
  await leaveIfShutOut(thrown);
  throw explain(thrown);
}

async function leaveIfShutOut(thrown: unknown): Promise<void> {
  if (!(thrown instanceof AppError)) return;
  if (thrown.code === "not_found") notFound();
  if (thrown.code === "unauthenticated") redirect(signInPath((await headers()).get(pathHeader)));
}
