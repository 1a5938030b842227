import type { ReactNode } from "react";
import { ActionButton } from "@/components/form/action-button";
import { offeredProviders, providerNames } from "@/lib/auth/oauth/providers";

export function ProviderButtons({ next }: { next: string | undefined }): ReactNode {
  return offeredProviders().map((provider) => (
    <ActionButton
      key={provider}
      action="/api/auth/sign-in/social"
      hidden={{ provider, next }}
      size="large"
    >
      Continue with {providerNames[provider]}
    </ActionButton>
  ));
}

/** Sets the other ways in apart from the form, and is gone if there are none. */
export function OtherWays({ children }: { children: ReactNode }): ReactNode {
  return <div className="mt-1 grid gap-2 border-t pt-5 empty:hidden">{children}</div>;
}
