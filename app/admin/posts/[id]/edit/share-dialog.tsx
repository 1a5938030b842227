import type { ReactNode } from "react";
import { ActionButton } from "@/components/form/action-button";
import { Button } from "@/components/ui/button";
import { CopyButton } from "@/components/ui/copy-button";
import { closeDialog, Dialog } from "@/components/ui/dialog";
import { Input } from "@/components/ui/input";
import { Time } from "@/components/ui/time";
import type { DraftState } from "./use-draft";

export function ShareDialog({
  state,
  onClose,
}: {
  state: DraftState;
  onClose: () => void;
}): ReactNode {
  const { preview } = state.standing;
  return (
    <Dialog
      title="Share a preview"
      description="Anyone with the link can read the latest saved text, without an account."
      onClose={onClose}
    >
      {preview && (
        <div className="mb-5 grid gap-2">
          <div className="flex items-center gap-2">
            <Input
              readOnly
              aria-label="Preview link"
              value={preview.url}
              onFocus={({ target }) => target.select()}
            />
            <CopyButton text={preview.url}>Copy</CopyButton>
          </div>
          <p className="text-[13px] text-muted-foreground">
            It works until <Time value={new Date(preview.until)} format="dateTime" />, or until the
            post is published, updated or withdrawn.
          </p>
        </div>
      )}
      <div className="flex items-end justify-end gap-2">
        <Button onClick={closeDialog}>Close</Button>
        <ActionButton
          action={() => state.share(!preview)}
          variant={preview ? "outline" : "primary"}
        >
          {preview ? "End the link" : "Make a link"}
        </ActionButton>
      </div>
    </Dialog>
  );
}
