import { unstable_rethrow } from "next/navigation";
import { AppError, toAppError } from "@/lib/core/errors";
import { log } from "@/lib/core/log";
import { Denial } from "@/lib/core/permissions";
import { currentRequestId } from "@/lib/core/request-id";
import { recordDenial } from "@/lib/security-log/service";

/**
 * What to tell the user about anything thrown. A denial goes into the security log. A failure on our
 * side is logged, and its message gains the request id under which to find it.
 */
export async function explain(thrown: unknown): Promise<AppError> {
  unstable_rethrow(thrown);
  if (thrown instanceof Denial) {
    await recordDenial(thrown).catch((error: unknown) =>
      log("error", "A denial was not logged", { error }),
    );
  }
  const error = toAppError(thrown);
  if (error.status < 500) return error;

  const requestId = currentRequestId() ?? crypto.randomUUID();
  log("error", "A request failed", { requestId, error: error.cause ?? error });
  return new AppError(error.code, `${error.message} Request id: ${requestId}`);
}
