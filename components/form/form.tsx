"use client";

import { unstable_rethrow, useRouter } from "next/navigation";
import {
  createContext,
  type ReactNode,
  type SubmitEvent,
  useActionState,
  useEffect,
  useRef,
  useState,
  useTransition,
} from "react";
import { Alert } from "@/components/ui/alert";
import { showNotice } from "@/components/ui/toaster";
import type { FormAction, FormState } from "@/lib/web/form-state";

export const FormContext = createContext<FormState & { pending?: boolean }>({});

interface Props {
  action: FormAction;
  /** Sent along with the fields. */
  hidden?: Record<string, string | number>;
  className?: string;
  children: ReactNode;
}

/** Keeps what was typed when it fails, shows errors beside the fields, and is sent only once. */
export function Form(props: Props): ReactNode {
  // Next.js keeps a page's state after it is left. A link starts afresh; Back finds the draft.
  return <FreshForm key={useRouter().bfcacheId} {...props} />;
}

function FreshForm({ action, hidden = {}, className, children }: Props): ReactNode {
  const [stateWithoutScript, postWithoutScript] = useActionState(action, {});
  const [state, setState] = useState(stateWithoutScript);
  const [pending, startTransition] = useTransition();
  const element = useRef<HTMLFormElement>(null);

  // Left to React, the fields would be emptied after a failure, and a lost connection would
  // replace the page with an error.
  function submit(event: SubmitEvent<HTMLFormElement>): void {
    event.preventDefault();
    if (pending) return;
    const data = new FormData(event.currentTarget);
    startTransition(async () => {
      const { error, fields } = await action({}, data).catch(notSent).finally(showNotice);
      setState({ error, fields });
    });
  }

  useEffect(() => {
    if (!state.error) return;
    const form = element.current;
    const invalid = form?.querySelector<HTMLElement>("[aria-invalid]");
    (invalid ?? form?.querySelector<HTMLElement>("[role=alert]"))?.focus();
  }, [state]);

  return (
    <form
      ref={element}
      action={postWithoutScript}
      onSubmit={submit}
      noValidate
      className={className}
    >
      {Object.entries(hidden).map(([name, value]) => (
        <input key={name} type="hidden" name={name} value={value} />
      ))}
      {state.error && (
        // A field shows its own error. This is for all the others.
        <Alert
          tone="destructive"
          role="alert"
          tabIndex={-1}
          className="outline-none [form:has([aria-invalid])>&]:hidden"
        >
          {state.error}
        </Alert>
      )}
      <FormContext value={{ ...state, pending }}>{children}</FormContext>
    </form>
  );
}

function notSent(thrown: unknown): FormState {
  unstable_rethrow(thrown);
  const refused = thrown instanceof Error && !(thrown instanceof TypeError);
  return {
    error: refused
      ? thrown.message
      : "The server did not answer. Check your connection, and try again.",
  };
}
