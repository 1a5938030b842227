import { subscribe } from "node:diagnostics_channel";
import type { ServerResponse } from "node:http";
import { env } from "./env";
import { log } from "./log";

// Global, because Next.js bundles this module once for start-up and again for the routes.
const shared: typeof globalThis & { slipwayShuttingDown?: boolean } = globalThis;

export function beginShutdown(): void {
  if (isShuttingDown()) return;
  shared.slipwayShuttingDown = true;
  // A proxy that keeps its connection busy would otherwise keep the server alive for good.
  subscribe("http.server.request.start", (message) =>
    (message as { response: ServerResponse }).response.setHeader("connection", "close"),
  );
  if (env().NODE_ENV === "production") log("info", "Shutting down once the work in hand is done");
}

/** From then on the process finishes what it has begun, and begins no more jobs. */
export function isShuttingDown(): boolean {
  return shared.slipwayShuttingDown ?? false;
}
