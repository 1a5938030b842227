import { env } from "@/lib/core/env";
import { AppError } from "@/lib/core/errors";
import { isSameSecret } from "@/lib/core/tokens";
import { drainJobs } from "@/lib/jobs/drain";
import { route } from "@/lib/web/route";

export const GET = route(async (request) => {
  const given = request.headers.get("authorization") ?? "";
  const secret = env().CRON_SECRET;
  if (!secret || !isSameSecret(given, `Bearer ${secret}`)) {
    throw new AppError("unauthenticated", "Send the header Authorization: Bearer <CRON_SECRET>.");
  }
  await drainJobs();
  return Response.json({ status: "ok" });
});
