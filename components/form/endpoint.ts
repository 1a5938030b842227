import type { ErrorCode, FieldErrors } from "@/lib/core/errors";
import type { FormState } from "@/lib/web/form-state";

interface Answer {
  redirectTo?: string;
  detail?: string;
  code?: ErrorCode;
  errors?: FieldErrors;
}

/** Sends a form to one of our endpoints, and reads its answer as an action's. */
export async function postToEndpoint<Result>(
  url: string,
  data: FormData,
): Promise<FormState<Result>> {
  const response = await fetch(url, {
    method: "POST",
    headers: { "content-type": "application/json" },
    body: JSON.stringify(Object.fromEntries(data)),
  });
  const answer: Answer & Result = await response.json().catch(() => ({}));
  if (!response.ok) {
    return {
      error: answer.detail ?? `The server answered ${response.status}.`,
      code: answer.code,
      fields: answer.errors,
    };
  }
  if (!answer.redirectTo) return { result: answer };

  // A full page load, which also drops the previous user's pages from the browser's memory.
  window.location.assign(answer.redirectTo);
  // The form stays busy until then, or until Back brings this page out of the browser's cache.
  return new Promise((resolve) =>
    window.addEventListener("pageshow", () => resolve({}), { once: true }),
  );
}
