import { findViewer } from "@/lib/auth/sessions/service";
import { roleMay } from "@/lib/core/permissions";
import { withReturn } from "@/lib/core/return-address";
import { lastWorkspaceCookie } from "@/lib/web/cookie-names";
import { route, seeOther } from "@/lib/web/route";
import { currentVisit } from "@/lib/web/viewer";
import { ensureWorkspace, listMemberships } from "@/lib/workspaces/service";

/** A route, because a page could redirect only after it had loaded. Link to it without prefetching. */
export const GET = route(async (request) => {
  const viewer = await findViewer(await currentVisit());
  const { pathname, search } = request.nextUrl;
  if (!viewer) return seeOther(withReturn("/sign-in", pathname + search));

  const lastId = request.cookies.get(lastWorkspaceCookie)?.value;
  // The pricing page leads here. Only an owner can buy, so that goes to a workspace of their own.
  const interval = ["month", "year"].find(
    (one) => one === request.nextUrl.searchParams.get("billing"),
  );
  const all = await listMemberships(viewer);
  const owned = interval ? all.filter(({ role }) => roleMay(role, "billing.manage")) : [];
  const workspaces = (owned.length > 0 ? owned : all).map(({ workspace }) => workspace);
  const { slug } =
    workspaces.find(({ id }) => id === lastId) ?? workspaces[0] ?? (await ensureWorkspace(viewer));
  return seeOther(`/w/${slug}${interval ? `/billing?interval=${interval}` : ""}`);
});
