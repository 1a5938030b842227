import type { ReactNode } from "react";
import type { ButtonLook } from "@/components/ui/button";
import { Form, type FormProps } from "./form";
import { SubmitButton } from "./submit-button";

type Props<Result> = Pick<FormProps<Result>, "action" | "hidden" | "onSuccess" | "children"> &
  Omit<ButtonLook, "className">;

/** A form that is only a button. A large one fills its row. */
export function ActionButton<Result>({
  variant = "outline",
  size,
  children,
  ...form
}: Props<Result>): ReactNode {
  return (
    <Form {...form} className={size === "large" ? "grid gap-2" : "grid justify-items-end gap-2"}>
      <SubmitButton variant={variant} size={size}>
        {children}
      </SubmitButton>
    </Form>
  );
}
