import { ConstraintError, DatabaseUnavailableError, typedError } from "@slipway/db";
import { inWords } from "./words";

const statuses = {
  bad_request: 400,
  unauthenticated: 401,
  plan_limit: 402,
  forbidden: 403,
  reauthenticate: 403,
  not_found: 404,
  conflict: 409,
  too_large: 413,
  unsupported_type: 415,
  invalid: 422,
  rate_limited: 429,
  internal: 500,
  unavailable: 503,
} as const;

export type ErrorCode = keyof typeof statuses;

/** A message for each field that is wrong, by the field's name. */
export type FieldErrors = Record<string, string>;

/** A failure whose message is written for the user. No other error's message reaches a response. */
export class AppError extends Error {
  override name = "AppError";
  readonly status: number;
  readonly fields: FieldErrors | undefined;
  /** In seconds. */
  readonly retryAfter: number | undefined;
  /** Where a plan's limit can be raised. */
  readonly upgradeUrl: string | undefined;

  constructor(
    readonly code: ErrorCode,
    message: string,
    options: ErrorOptions & { fields?: FieldErrors; retryAfter?: number; upgradeUrl?: string } = {},
  ) {
    super(message, options);
    this.status = statuses[code];
    this.fields = options.fields;
    this.retryAfter = options.retryAfter;
    this.upgradeUrl = options.upgradeUrl;
  }
}

/** Also the answer for another workspace's record: that it exists is not ours to tell. */
export function notFoundError(what: string): AppError {
  return new AppError("not_found", `This ${what} does not exist, or you do not have access to it.`);
}

/** Turns anything thrown into something safe to show. The original stays in `cause`, for the log. */
export function toAppError(error: unknown): AppError {
  if (error instanceof AppError) return error;

  const cause = typedError(error);
  if (cause instanceof ConstraintError) return fromConstraint(cause);
  if (cause instanceof DatabaseUnavailableError) {
    const message = "The database is not answering. Try again in a moment.";
    return new AppError("unavailable", message, { cause });
  }
  return new AppError("internal", "Something went wrong on our side.", { cause });
}

function fromConstraint(cause: ConstraintError): AppError {
  const field = cause.fields.findLast((name) => name !== "workspaceId");
  if (cause.kind === "unique") {
    const message = field ? `This ${inWords(field)} is already in use.` : "This already exists.";
    return new AppError("conflict", message, {
      cause,
      fields: field ? { [field]: message } : undefined,
    });
  }
  if (cause.kind === "foreign_key") {
    const message = "A related record no longer exists, or still depends on this one.";
    return new AppError("conflict", message, { cause });
  }
  return new AppError("invalid", "One of the values is not allowed.", { cause });
}
