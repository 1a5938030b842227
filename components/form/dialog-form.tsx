"use client";

import { type ReactNode, useId, useLayoutEffect, useRef, useState } from "react";
import { Button, type ButtonLook } from "@/components/ui/button";
import { Form, type FormProps } from "./form";
import { SubmitButton } from "./submit-button";

interface Props<Result> extends Pick<FormProps<Result>, "action" | "hidden" | "onSuccess"> {
  trigger: ReactNode;
  triggerVariant?: ButtonLook["variant"];
  title: string;
  description: ReactNode;
  submit: string;
  danger?: boolean;
  /** Its fields. With none, it asks for a confirmation. */
  children?: ReactNode;
}

/** A button that opens a form in a native modal dialog, which traps the focus and closes on Escape. */
export function DialogForm<Result>({
  trigger,
  triggerVariant,
  title,
  description,
  submit,
  danger,
  children,
  ...form
}: Props<Result>): ReactNode {
  const id = useId();
  const dialog = useRef<HTMLDialogElement>(null);
  const [open, setOpen] = useState(false);

  useLayoutEffect(() => {
    const element = dialog.current;
    if (open) element?.showModal();
    // Also runs when the page is left. An open dialog on a hidden page would block the next one.
    return () => element?.close();
  }, [open]);

  return (
    <>
      <Button variant={triggerVariant} aria-haspopup="dialog" onClick={() => setOpen(true)}>
        {trigger}
      </Button>
      {open && (
        <dialog
          ref={dialog}
          aria-labelledby={`${id}-title`}
          aria-describedby={`${id}-description`}
          onClose={({ currentTarget }) => setOpen(currentTarget.open)}
          className="m-auto w-[calc(100%-2rem)] max-w-md rounded-xl border bg-popover p-6 text-left whitespace-normal text-foreground shadow-xl wrap-anywhere backdrop:bg-black/50"
        >
          <h2 id={`${id}-title`} className="text-base font-semibold">
            {title}
          </h2>
          <p id={`${id}-description`} className="mt-1 mb-5 text-muted-foreground">
            {description}
          </p>
          <Form {...form} className="grid gap-4">
            {children}
            <div className="mt-1 flex justify-end gap-2">
              <Button onClick={() => dialog.current?.close()}>Cancel</Button>
              <SubmitButton variant={danger ? "danger" : "primary"}>{submit}</SubmitButton>
            </div>
          </Form>
        </dialog>
      )}
    </>
  );
}
