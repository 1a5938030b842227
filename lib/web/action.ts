import "server-only";
import { refresh } from "next/cache";
import { cookies } from "next/headers";
import { redirect } from "next/navigation";
import type { WorkspaceContext } from "@/lib/core/context";
import { AppError } from "@/lib/core/errors";
import { invalidInput } from "@/lib/core/input";
import { noticeCookie } from "./cookie-names";
import type { FormAction, FormValues } from "./form-state";
import { explain } from "./problem";
import { currentWorkspace } from "./viewer";

export interface Outcome {
  /** Shown as a toast. */
  notice?: string;
  /** Without it, the current page is rendered again. */
  redirectTo?: string;
}

/** A server action for `<Form>`. Whatever it throws is shown in the form, beside what was typed. */
export function action(handle: (form: FormValues) => Promise<Outcome>): FormAction {
  return async (_state, data) => {
    let form: FormValues = {};
    try {
      form = readForm(data);
      const { notice, redirectTo } = await handle(form);
      // A cookie, because it has to survive the redirect.
      if (notice) (await cookies()).set(noticeCookie, notice, { maxAge: 30, sameSite: "lax" });
      refresh();
      if (redirectTo) redirect(redirectTo);
      return {};
    } catch (thrown) {
      const { code, message, fields } = explain(thrown);
      // The page is out of date. Once it is fresh, the form can be sent again.
      if (code === "conflict" && !fields) refresh();
      return { error: message, fields, values: withoutPasswords(form) };
    }
  };
}

/** An action for the members of the workspace that the form's `workspace` field names. */
export function workspaceAction(
  handle: (ctx: WorkspaceContext, form: FormValues) => Promise<Outcome>,
): FormAction {
  return action(async ({ workspace, ...form }) => handle(await currentWorkspace(workspace), form));
}

function readForm(data: unknown): FormValues {
  if (!(data instanceof FormData)) throw new AppError("bad_request", "Send the fields as a form.");
  const entries = [...data]
    .filter(([name]) => !name.startsWith("$ACTION"))
    .map(([name, value]) => {
      if (typeof value !== "string") throw invalidInput({ [name]: "Must be text." });
      return [name, value];
    });
  return Object.fromEntries(entries);
}

function withoutPasswords(form: FormValues): FormValues {
  return Object.fromEntries(Object.entries(form).filter(([name]) => !/password/i.test(name)));
}
