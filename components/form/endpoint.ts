import type { ErrorCode, FieldErrors } from "@/lib/core/errors";
import type { FormState } from "@/lib/web/form-state";

export const noAnswer = "The server did not answer. Check your connection, and try again.";

interface Problem {
  detail?: string;
  code?: ErrorCode;
  errors?: FieldErrors;
}

/** Posts JSON or a file to one of our routes, and reads its answer as an action's. It never throws. */
export function callEndpoint<Result>(url: string, body: object): Promise<FormState<Result>> {
  const request =
    body instanceof Blob
      ? { body }
      : { body: JSON.stringify(body), headers: { "content-type": "application/json" } };
  return readEndpoint(url, { method: "POST", ...request });
}

/** The same for a GET. */
export async function readEndpoint<Result>(
  url: string,
  request?: RequestInit,
): Promise<FormState<Result>> {
  const response = await fetch(url, request).catch(() => undefined);
  const answer: (Problem & Result) | undefined = await response?.json().catch(() => undefined);
  if (response?.ok && answer) return { result: answer };
  const unexplained =
    response && !response.ok ? `The server answered ${response.status}.` : noAnswer;
  return { error: answer?.detail ?? unexplained, code: answer?.code, fields: answer?.errors };
}

/** Sends a form to an endpoint, and goes where that says. */
export async function postToEndpoint<Result>(
  url: string,
  data: FormData,
): Promise<FormState<Result>> {
  const answer = await callEndpoint<Result & { redirectTo?: string }>(
    url,
    Object.fromEntries(data),
  );
  if (!answer.result?.redirectTo) return answer;

  // A full page load, which also drops the previous user's pages from the browser's memory.
  window.location.assign(answer.result.redirectTo);
  // The form stays busy until then, or until Back brings this page out of the browser's cache.
  return new Promise((resolve) =>
    window.addEventListener("pageshow", () => resolve({}), { once: true }),
  );
}
