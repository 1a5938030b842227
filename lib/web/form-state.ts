import type { FieldErrors } from "@/lib/core/errors";

export type FormValues = Record<string, string | undefined>;

/** What an action answers. It is empty when the action succeeded. */
export interface FormState {
  error?: string;
  fields?: FieldErrors;
  /** What was typed, for a browser that posted the form without JavaScript. */
  values?: FormValues;
}

export type FormAction = (state: FormState, data: FormData) => Promise<FormState>;
