import "server-only";
import type { NextRequest } from "next/server";
import type { WorkspaceContext } from "@/lib/core/context";
import { explain, problemResponse } from "./problem";
import { readJson, requireSameOrigin } from "./request";
import { currentWorkspace } from "./viewer";

type Params = Record<string, string | undefined>;
type Route = (request: NextRequest, context: { params: Promise<object> }) => Promise<Response>;

export interface RouteInput {
  params: Params;
  query: Params;
  json(): Promise<Record<string, unknown>>;
}

/** A route handler that answers anything thrown with `application/problem+json`. */
export function route(handle: Route): Route {
  return async (request, context) => {
    try {
      return await handle(request, context);
    } catch (thrown) {
      return problemResponse(explain(thrown));
    }
  };
}

/** A route under `/api/v1/workspaces/[workspace]`, for the members of that workspace. */
export function workspaceRoute(
  handle: (ctx: WorkspaceContext, input: RouteInput) => Promise<Response>,
): Route {
  return route(async (request, context) => {
    const params: Params = { ...(await context.params) };
    const ctx = await currentWorkspace(params.workspace);
    if (!["GET", "HEAD"].includes(request.method)) requireSameOrigin(request);

    const query = Object.fromEntries(request.nextUrl.searchParams);
    const response = await handle(ctx, { params, query, json: () => readJson(request) });
    response.headers.set("cache-control", "no-store");
    return response;
  });
}
