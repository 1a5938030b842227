import { typedError } from "@slipway/db";

type Level = "info" | "warn" | "error";

/** One JSON object a line, which every host's log viewer can filter. */
export function log(level: Level, message: string, details: Record<string, unknown> = {}): void {
  const entry = { level, time: new Date().toISOString(), message, ...details };
  console[level](JSON.stringify(entry, withoutQueryValues));
}

// A failed query carries its parameters, and a failed row its values. Either may hold a secret.
function withoutQueryValues(this: Record<string, unknown>, key: string, value: unknown): unknown {
  // Read from its parent, because `value` has been through the error's own `toJSON` already.
  if (!(this[key] instanceof Error)) return value;
  const error = typedError(this[key]);
  if (!(error instanceof Error)) return String(error);
  return error.stack?.includes(error.message) ? error.stack : `${error}\n${error.stack}`;
}
