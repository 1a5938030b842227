import { exportAccount } from "@/lib/account/export-service";
import { download } from "@/lib/web/download";
import { requireSameOrigin } from "@/lib/web/request";
import { route } from "@/lib/web/route";
import { currentUser } from "@/lib/web/viewer";

export const POST = route(async (request) => {
  const viewer = await currentUser();
  requireSameOrigin(request);
  return download("account.json", "application/json", await exportAccount(viewer));
});
