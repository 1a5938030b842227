"use client";

import { MessageSquareText } from "lucide-react";
import { type ReactNode, useState } from "react";
import { FormDialog } from "@/components/form/dialog-form";
import { SelectField, TextareaField } from "@/components/form/fields";
import { navItemClass } from "@/components/shell/nav-link";
import { sendFeedbackAction } from "./actions";

const kinds = { general: "Something else", bug: "A bug", feature: "An idea for a feature" };

export function FeedbackButton(): ReactNode {
  const [open, setOpen] = useState(false);
  return (
    <>
      <button
        type="button"
        aria-haspopup="dialog"
        onClick={() => setOpen(true)}
        className={navItemClass}
      >
        <MessageSquareText /> Feedback
      </button>
      {open && (
        <FormDialog
          action={sendFeedbackAction}
          title="Send feedback"
          description="It comes with your name and the address of this page."
          submit="Send"
          onClose={() => setOpen(false)}
        >
          <TextareaField name="message" label="Message" required />
          <SelectField name="kind" label="It is about" options={kinds} defaultValue="general" />
        </FormDialog>
      )}
    </>
  );
}
