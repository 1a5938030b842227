import type { ReactNode } from "react";
import { ActionButton } from "@/components/form/action-button";
import { DialogForm } from "@/components/form/dialog-form";
import { Panel, PanelRow } from "@/components/panel";
import { offeredProviders, providerNames, providers } from "@/lib/auth/oauth/providers";
import { linkProviderAction, unlinkProviderAction } from "./actions";

export function Providers({ linked }: { linked: string[] }): ReactNode {
  const shown = providers.filter(
    (provider) => linked.includes(provider) || offeredProviders().includes(provider),
  );
  if (shown.length === 0) return null;

  return (
    <Panel title="Linked accounts">
      {shown.map((provider) => {
        const name = providerNames[provider];
        return linked.includes(provider) ? (
          <PanelRow key={provider} title={name} description="Linked. You can sign in with it.">
            <DialogForm
              action={unlinkProviderAction}
              hidden={{ provider }}
              trigger={`Unlink ${name}`}
              title={`Unlink ${name}?`}
              description="We forget the link and its tokens. If it has your confirmed address, signing in with it links it again."
              submit="Unlink"
              danger
            />
          </PanelRow>
        ) : (
          <PanelRow key={provider} title={name} description="Not linked.">
            <ActionButton action={linkProviderAction} hidden={{ provider }}>
              Link {name}
            </ActionButton>
          </PanelRow>
        );
      })}
    </Panel>
  );
}
