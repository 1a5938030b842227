import type { ErrorCode, FieldErrors } from "@/lib/core/errors";

export type FormValues = Record<string, string | undefined>;

/** What an action answers. It succeeded if there is no `error`. */
export interface FormState<Result = unknown> {
  error?: string;
  code?: ErrorCode;
  fields?: FieldErrors;
  upgradeUrl?: string;
  /** What was typed, for a browser that posted the form without JavaScript. */
  values?: FormValues;
  confirmation?: string;
  result?: Result;
}

export type FormAction<Result = unknown> = (
  state: unknown,
  data: FormData,
) => Promise<FormState<Result>>;
