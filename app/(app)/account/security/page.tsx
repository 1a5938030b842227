import type { Metadata } from "next";
import { PageHeader } from "@/components/page-header";
import { Panel } from "@/components/panel";
import { RecentSignInNotice } from "@/components/recent-sign-in";
import { Alert } from "@/components/ui/alert";
import { getAccount } from "@/lib/account/service";
import { listCredentials } from "@/lib/auth/credentials/service";
import { explainOAuthError } from "@/lib/auth/oauth/providers";
import { userPage } from "@/lib/web/page";
import { EmailRow, PasswordRow } from "./email-and-password";
import { Passkeys } from "./passkeys";
import { Providers } from "./providers";
import { TwoFactor } from "./two-factor";

export const metadata: Metadata = { title: "Security" };

export default userPage(async (ctx, { query }) => {
  const [account, { hasPassword, providers, passkeys }] = await Promise.all([
    getAccount(ctx),
    listCredentials(ctx),
  ]);

  return (
    <>
      <PageHeader title="Security" description="The ways to sign in to your account." />
      <RecentSignInNotice ctx={ctx} />
      {query.error && (
        <Alert tone="destructive" role="alert" className="mb-6 max-w-3xl">
          {explainOAuthError(query.error)}
        </Alert>
      )}
      <Panel title="Email and password">
        <EmailRow account={account} />
        <PasswordRow hasPassword={hasPassword} />
      </Panel>
      <TwoFactor enabled={account.twoFactorEnabled} hasPassword={hasPassword} />
      <Passkeys passkeys={passkeys} />
      <Providers linked={providers} />
    </>
  );
});
