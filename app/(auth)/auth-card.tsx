import Link from "next/link";
import type { ReactNode } from "react";
import { ButtonLink } from "@/components/ui/button";
import { Card } from "@/components/ui/card";
import { withReturn } from "@/lib/core/return-address";

interface Props {
  title: string;
  description: ReactNode;
  /** Where the user is going once they have signed in. */
  next?: string;
  footer?: ReactNode;
  children?: ReactNode;
}

export function AuthCard({
  title,
  description,
  next,
  footer = (
    <Link href={withReturn("/sign-in", next)} className="link">
      Back to sign-in
    </Link>
  ),
  children,
}: Props): ReactNode {
  return (
    <div className="w-full max-w-sm">
      <Card className="grid gap-4 p-6 shadow-xs sm:p-7">
        <div className="wrap-anywhere not-last:mb-2">
          <h1 className="text-lg font-semibold tracking-tight">{title}</h1>
          <p className="mt-0.5 text-muted-foreground">{description}</p>
        </div>
        {children}
      </Card>
      <p className="mt-5 text-center text-muted-foreground">{footer}</p>
    </div>
  );
}

export function DeadLink({ askAgainAt, next }: { askAgainAt: string; next?: string }): ReactNode {
  return (
    <AuthCard
      title="This link no longer works"
      description="It has expired, or it was used already."
      next={next}
    >
      <ButtonLink href={withReturn(askAgainAt, next)} variant="primary" size="large">
        Ask for a new one
      </ButtonLink>
    </AuthCard>
  );
}
