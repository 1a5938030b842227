import { typedError } from "@slipway/db";

type Level = "info" | "warn" | "error";

/** One JSON object a line, which every host's log viewer can filter. */
export function log(level: Level, message: string, details: Record<string, unknown> = {}): void {
  const entry = { level, time: new Date().toISOString(), message, ...details };
  console[level](JSON.stringify(entry, (_key, value: unknown) => loggable(value)));
}

// A failed query carries its parameters, and a failed row its values. Either may hold a secret.
function loggable(value: unknown): unknown {
  if (!(value instanceof Error)) return value;
  const error = typedError(value);
  return error instanceof Error ? (error.stack ?? error.message) : String(error);
}
