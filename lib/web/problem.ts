import { STATUS_CODES } from "node:http";
import { unstable_rethrow } from "next/navigation";
import { AppError, toAppError } from "@/lib/core/errors";
import { log } from "@/lib/core/log";

/**
 * What to tell the user about anything thrown. A failure on our side is logged, and its message
 * gains the request id under which to find it.
 */
export function explain(thrown: unknown): AppError {
  unstable_rethrow(thrown);
  const error = toAppError(thrown);
  if (error.status < 500) return error;

  const requestId = crypto.randomUUID();
  log("error", "A request failed", { requestId, error: error.cause ?? error });
  return new AppError(error.code, `${error.message} Request id: ${requestId}`);
}

/** RFC 9457. */
export function problemResponse({ status, code, message, fields }: AppError): Response {
  return Response.json(
    {
      type: "about:blank",
      title: STATUS_CODES[status],
      status,
      code,
      detail: message,
      errors: fields,
    },
    {
      status,
      headers: { "content-type": "application/problem+json", "cache-control": "no-store" },
    },
  );
}
