import { AsyncLocalStorage } from "node:async_hooks";
import { randomUUID } from "node:crypto";
import { subscribe } from "node:diagnostics_channel";
import type { IncomingMessage, ServerResponse } from "node:http";

// Global, because Next.js bundles this module once for start-up and again for the routes.
const shared: typeof globalThis & { slipwayRequestId?: AsyncLocalStorage<string> } = globalThis;

export interface FinishedRequest {
  requestId: string;
  method: string | undefined;
  /** Without its query, which may hold a token. */
  path: string | undefined;
  status: number;
  ms: number;
}

/** For the log alone. Nothing may decide by it. */
export function currentRequestId(): string | undefined {
  return shared.slipwayRequestId?.getStore();
}

/** Gives each request to this process an id, which its log entries and its response then carry. */
export function identifyRequests(onFinished?: (request: FinishedRequest) => void): void {
  if (shared.slipwayRequestId) return;
  const storage = new AsyncLocalStorage<string>();
  shared.slipwayRequestId = storage;

  subscribe("http.server.request.start", (message) => {
    const { request, response } = message as { request: IncomingMessage; response: ServerResponse };
    const requestId = randomUUID();
    storage.enterWith(requestId);
    response.setHeader("x-request-id", requestId);
    if (!onFinished) return;

    const [start, method, path] = [performance.now(), request.method, request.url?.split("?")[0]];
    response.once("close", () => {
      const ms = Math.round(performance.now() - start);
      onFinished({ requestId, method, path, status: response.statusCode, ms });
    });
  });
}
