import type { ReactNode } from "react";
import { Alert } from "@/components/ui/alert";
import type { Viewer } from "@/lib/core/context";
import { recentSignInMinutes, signedInRecently } from "@/lib/core/permissions";
import { withReturn } from "@/lib/core/return-address";

/** Says so before the user has filled in a form that would be refused. */
export function RecentSignInNotice({
  ctx,
  what = "Changes here",
}: {
  ctx: Viewer;
  what?: string;
}): ReactNode {
  if (signedInRecently(ctx)) return null;
  return (
    <Alert tone="primary" className="mb-6 max-w-3xl">
      {what} need a sign-in within the last {recentSignInMinutes} minutes.{" "}
      <a href={withReturn("/sign-in", ctx.client.path)} className="font-medium underline">
        Sign in again
      </a>
    </Alert>
  );
}
