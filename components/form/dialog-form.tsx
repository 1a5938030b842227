"use client";

import { type ReactNode, useState } from "react";
import { Button, type ButtonLook } from "@/components/ui/button";
import { closeDialog, Dialog } from "@/components/ui/dialog";
import { Form, type FormProps } from "./form";
import { SubmitButton } from "./submit-button";

interface Props<Result> extends Pick<FormProps<Result>, "action" | "hidden" | "onSuccess"> {
  title: string;
  description: ReactNode;
  submit: string;
  /** For where "Cancel" would be taken for the action. */
  dismiss?: string;
  danger?: boolean;
  /** Its fields. With none, it asks for a confirmation. */
  children?: ReactNode;
}

/** A button that opens a form in a dialog. */
export function DialogForm<Result>({
  trigger,
  triggerVariant,
  ...dialog
}: Props<Result> & { trigger: ReactNode; triggerVariant?: ButtonLook["variant"] }): ReactNode {
  const [open, setOpen] = useState(false);
  return (
    <>
      <Button variant={triggerVariant} aria-haspopup="dialog" onClick={() => setOpen(true)}>
        {trigger}
      </Button>
      {open && <FormDialog {...dialog} onClose={() => setOpen(false)} />}
    </>
  );
}

/** The dialog alone, which is open for as long as it is rendered. */
export function FormDialog<Result>({
  title,
  description,
  submit,
  dismiss = "Cancel",
  danger,
  onClose,
  children,
  ...form
}: Props<Result> & { onClose: () => void }): ReactNode {
  return (
    <Dialog title={title} description={description} onClose={onClose}>
      <Form {...form} className="grid gap-4">
        {children}
        <div className="mt-1 flex justify-end gap-2">
          <Button onClick={closeDialog}>{dismiss}</Button>
          <SubmitButton variant={danger ? "danger" : "primary"}>{submit}</SubmitButton>
        </div>
      </Form>
    </Dialog>
  );
}
