"use client";

import { ShieldCheck } from "lucide-react";
import { type ReactNode, useState } from "react";
import { ActionButton } from "@/components/form/action-button";
import { Button } from "@/components/ui/button";
import { closeDialog, Dialog } from "@/components/ui/dialog";
import { verifyChainAction } from "./actions";

export function VerifyButton({ workspace }: { workspace: string }): ReactNode {
  const [verdict, setVerdict] = useState<{ intact: boolean; text: string }>();

  return (
    <>
      <ActionButton action={verifyChainAction} hidden={{ workspace }} onSuccess={setVerdict}>
        <ShieldCheck /> Verify
      </ActionButton>
      {verdict && (
        <Dialog
          title={verdict.intact ? "The log is intact" : "The log was tampered with"}
          description={verdict.text}
          onClose={() => setVerdict(undefined)}
        >
          <p className="mb-5">
            {verdict.intact
              ? "Keep that hash somewhere else. It can show later that these entries were not rewritten."
              : "The entries before it are sound. Tell whoever runs this site."}
          </p>
          <Button onClick={closeDialog} className="float-right">
            Close
          </Button>
        </Dialog>
      )}
    </>
  );
}
