import { cookies } from "next/headers";
import { redirect } from "next/navigation";
import { lastWorkspaceCookie } from "@/lib/web/cookie-names";
import { userPage } from "@/lib/web/page";
import { ensureWorkspace, listMemberships } from "@/lib/workspaces/service";

export default userPage(async (ctx) => {
  const lastId = (await cookies()).get(lastWorkspaceCookie)?.value;
  const workspaces = (await listMemberships(ctx)).map(({ workspace }) => workspace);
  const { slug } =
    workspaces.find(({ id }) => id === lastId) ?? workspaces[0] ?? (await ensureWorkspace(ctx));
  redirect(`/w/${slug}`);
});
