import { findViewer } from "@/lib/auth/sessions/service";
import { lastWorkspaceCookie } from "@/lib/web/cookie-names";
import { route, seeOther } from "@/lib/web/route";
import { currentVisit } from "@/lib/web/viewer";
import { ensureWorkspace, listMemberships } from "@/lib/workspaces/service";

/** A route, because a page could redirect only after it had loaded. Link to it without prefetching. */
export const GET = route(async (request) => {
  const viewer = await findViewer(await currentVisit());
  if (!viewer) return seeOther("/sign-in");

  const lastId = request.cookies.get(lastWorkspaceCookie)?.value;
  const workspaces = (await listMemberships(viewer)).map(({ workspace }) => workspace);
  const { slug } =
    workspaces.find(({ id }) => id === lastId) ?? workspaces[0] ?? (await ensureWorkspace(viewer));
  return seeOther(`/w/${slug}`);
});
