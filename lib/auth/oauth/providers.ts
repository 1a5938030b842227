import { env } from "@/lib/core/env";
import { invitationNeeded } from "../admission";

export const providerNames = { github: "GitHub", google: "Google" };
export type Provider = keyof typeof providerNames;
export const providers = Object.keys(providerNames) as Provider[];

export function configuredProviders(): Partial<
  Record<Provider, { clientId: string; clientSecret: string }>
> {
  const keys = {
    github: { clientId: env().GITHUB_CLIENT_ID, clientSecret: env().GITHUB_CLIENT_SECRET },
    google: { clientId: env().GOOGLE_CLIENT_ID, clientSecret: env().GOOGLE_CLIENT_SECRET },
  };
  return Object.fromEntries(Object.entries(keys).filter(([, { clientId }]) => clientId));
}

export function offeredProviders(): Provider[] {
  return providers.filter((provider) => provider in configuredProviders());
}

/** Words for the `error` that a callback leaves in the address. The code itself is never shown. */
export function explainOAuthError(code: string): string {
  switch (code) {
    case "account_not_linked":
      return "An account with this email address exists. Sign in to it another way, then link the provider in your account’s security settings.";
    case "account_already_linked_to_different_user":
      return "That account is linked to another user here.";
    case "access_denied":
      return "You cancelled at the provider, so nothing was changed.";
    case "invitation_needed":
      return invitationNeeded;
    case "banned":
      return "This account is suspended.";
    default:
      return "The provider did not confirm who you are. Try again.";
  }
}
