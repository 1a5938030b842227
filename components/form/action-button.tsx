import type { ReactNode } from "react";
import type { ButtonLook } from "@/components/ui/button";
import { Form, type FormProps } from "./form";
import { SubmitButton } from "./submit-button";

type Props = Pick<FormProps<unknown>, "action" | "hidden" | "children"> &
  Omit<ButtonLook, "className">;

/** A form that is only a button. A large one fills its row. */
export function ActionButton({
  action,
  hidden,
  variant = "outline",
  size,
  children,
}: Props): ReactNode {
  return (
    <Form
      action={action}
      hidden={hidden}
      className={size === "large" ? "grid gap-2" : "grid justify-items-end gap-2"}
    >
      <SubmitButton variant={variant} size={size}>
        {children}
      </SubmitButton>
    </Form>
  );
}
