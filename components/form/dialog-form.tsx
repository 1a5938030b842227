"use client";

import { type ReactNode, useState } from "react";
import { Button, type ButtonLook } from "@/components/ui/button";
import { closeDialog, Dialog } from "@/components/ui/dialog";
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

/** A button that opens a form in a dialog. */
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
  const [open, setOpen] = useState(false);

  return (
    <>
      <Button variant={triggerVariant} aria-haspopup="dialog" onClick={() => setOpen(true)}>
        {trigger}
      </Button>
      {open && (
        <Dialog title={title} description={description} onClose={() => setOpen(false)}>
          <Form {...form} className="grid gap-4">
            {children}
            <div className="mt-1 flex justify-end gap-2">
              <Button onClick={closeDialog}>Cancel</Button>
              <SubmitButton variant={danger ? "danger" : "primary"}>{submit}</SubmitButton>
            </div>
          </Form>
        </Dialog>
      )}
    </>
  );
}
