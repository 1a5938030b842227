import type { Metadata } from "next";
import Link from "next/link";
import type { ReactNode } from "react";
import { TextField } from "@/components/form/fields";
import { Form } from "@/components/form/form";
import { SubmitButton } from "@/components/form/submit-button";
import { signInAction } from "../actions";
import { AuthCard } from "../auth-card";

export const metadata: Metadata = { title: "Sign in" };

export default function SignInPage(): ReactNode {
  return (
    <AuthCard
      title="Sign in"
      description="Continue to your workspace."
      footer={
        <>
          New here?{" "}
          <Link href="/sign-up" className="link">
            Create an account
          </Link>
        </>
      }
    >
      <Form action={signInAction} className="grid gap-4">
        <TextField name="email" label="Email" type="email" autoComplete="username" required />
        <TextField
          name="password"
          label="Password"
          type="password"
          autoComplete="current-password"
          required
        />
        <SubmitButton size="large" className="mt-1">
          Sign in
        </SubmitButton>
      </Form>
    </AuthCard>
  );
}
