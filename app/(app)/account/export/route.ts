import { exportAccount } from "@/lib/account/export-service";
import { download } from "@/lib/web/download";
import { userRoute } from "@/lib/web/route";

export const POST = userRoute(async (ctx) =>
  download("account.json", "application/json", await exportAccount(ctx)),
);
