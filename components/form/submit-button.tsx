"use client";

import { LoaderCircle } from "lucide-react";
import { type ComponentProps, type ReactNode, use } from "react";
import { Button } from "@/components/ui/button";
import { FormContext } from "./form";

export function SubmitButton({ children, ...props }: ComponentProps<typeof Button>): ReactNode {
  const { pending } = use(FormContext);
  return (
    // Not `disabled`, which would throw the keyboard's focus away.
    <Button type="submit" variant="primary" aria-disabled={pending || undefined} {...props}>
      {pending && <LoaderCircle className="animate-spin [&+svg]:hidden" />}
      {children}
    </Button>
  );
}
