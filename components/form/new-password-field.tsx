import type { ReactNode } from "react";
import { passwordLength } from "@/lib/auth/schemas";
import { TextField } from "./fields";

export function NewPasswordField(props: { name: string; label: string }): ReactNode {
  const hint = `At least ${passwordLength.min} characters.`;
  return <TextField {...props} type="password" autoComplete="new-password" hint={hint} required />;
}
