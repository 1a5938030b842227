import type { Metadata } from "next";
import Link from "next/link";
import type { ReactNode } from "react";
import { TextField } from "@/components/form/fields";
import { Form } from "@/components/form/form";
import { SubmitButton } from "@/components/form/submit-button";
import { passwordLength } from "@/lib/auth/schemas";
import { signUpAction } from "../actions";
import { AuthCard } from "../auth-card";

export const metadata: Metadata = { title: "Create an account" };

export default function SignUpPage(): ReactNode {
  return (
    <AuthCard
      title="Create an account"
      description="It comes with a workspace of your own."
      footer={
        <>
          Have an account?{" "}
          <Link href="/sign-in" className="link">
            Sign in
          </Link>
        </>
      }
    >
      <Form action={signUpAction} className="grid gap-4">
        <TextField name="name" label="Name" autoComplete="name" required />
        <TextField name="email" label="Email" type="email" autoComplete="email" required />
        <TextField
          name="password"
          label="Password"
          type="password"
          autoComplete="new-password"
          hint={`At least ${passwordLength.min} characters.`}
          required
        />
        <SubmitButton size="large" className="mt-1">
          Create account
        </SubmitButton>
      </Form>
    </AuthCard>
  );
}
