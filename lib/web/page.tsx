import "server-only";
import { headers } from "next/headers";
import { notFound, redirect } from "next/navigation";
import type { ReactNode } from "react";
import { Problem } from "@/components/problem";
import { TimeZone } from "@/components/ui/time";
import type { Viewer, Visit } from "@/lib/core/context";
import { AppError } from "@/lib/core/errors";
import { withReturn } from "@/lib/core/return-address";
import { explain } from "./explain";
import { pathHeader } from "./request";
import { currentUser, currentVisit, currentWorkspace, type WorkspaceViewer } from "./viewer";

type Params = Record<string, string | undefined>;
type Render<Ctx> = (ctx: Ctx, input: { params: Params; query: Params }) => Promise<ReactNode>;
type Page = (props: {
  params: Promise<object>;
  searchParams: Promise<Record<string, string | string[] | undefined>>;
}) => Promise<ReactNode>;

/** A page that is rendered for each request. Whatever it throws is shown in its place, in safe words. */
export function visitorPage(render: Render<Visit>): Page {
  return async ({ params, searchParams }) => {
    try {
      const visit = await currentVisit();
      const entries = Object.entries(await searchParams);
      const query = Object.fromEntries(
        entries.map(([name, value]) => [name, [value].flat().at(-1)]),
      );
      return await render(visit, { params: { ...(await params) }, query });
    } catch (thrown) {
      const error = await explain(thrown);
      await leaveIfShutOut(error);
      return <Problem code={error.code} message={error.message} />;
    }
  };
}

/** A page for a signed-in user. */
export function userPage(render: Render<Viewer>): Page {
  return visitorPage(async (_visit, input) => {
    const viewer = await currentUser();
    return <TimeZone zone={viewer.settings.timeZone}>{await render(viewer, input)}</TimeZone>;
  });
}

/** A page under `/w/[workspace]`, for the members of that workspace. */
export function workspacePage(render: Render<WorkspaceViewer>): Page {
  return userPage(async (_viewer, input) =>
    render(await currentWorkspace(input.params.workspace), input),
  );
}

/** For a layout's data: `await currentUser().catch(leave)`. Other failures go to `error.tsx`. */
export async function leave(thrown: unknown): Promise<never> {
  if (thrown instanceof AppError) await leaveIfShutOut(thrown);
  throw await explain(thrown);
}

async function leaveIfShutOut({ code }: AppError): Promise<void> {
  if (code === "not_found") notFound();
  if (code === "unauthenticated")
    redirect(withReturn("/sign-in", (await headers()).get(pathHeader)));
}
