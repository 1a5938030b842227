"use client";

import { LoaderCircle, Upload } from "lucide-react";
import { useRouter } from "next/navigation";
import { type ReactNode, useRef, useState, useTransition } from "react";
import { Alert } from "@/components/ui/alert";
import { Button, type ButtonLook } from "@/components/ui/button";
import { showNotice } from "@/components/ui/toaster";
import { acceptedTypes } from "@/lib/media/address";
import { upload } from "./upload";

interface Props<Result> extends Pick<ButtonLook, "variant"> {
  url: string;
  multiple?: boolean;
  /** Without it, the page is loaded again. */
  onUploaded?: (result: Result) => void;
  children: ReactNode;
}

export function UploadButton<Result>({
  url,
  multiple,
  onUploaded,
  variant,
  children,
}: Props<Result>): ReactNode {
  const router = useRouter();
  const input = useRef<HTMLInputElement>(null);
  const [errors, setErrors] = useState<string[]>([]);
  const [pending, startTransition] = useTransition();

  function send(files: File[]): void {
    setErrors([]);
    startTransition(async () => {
      for (const file of files) {
        const { error, result } = await upload<Result>(url, file);
        if (error) setErrors((earlier) => [...earlier, error]);
        else if (result) onUploaded?.(result);
      }
      if (!onUploaded) router.refresh();
      showNotice();
    });
  }

  return (
    <div className="grid justify-items-start gap-2">
      <input
        ref={input}
        type="file"
        hidden
        accept={acceptedTypes}
        multiple={multiple}
        onChange={({ target }) => {
          send([...(target.files ?? [])]);
          // Or the same file could not be chosen again.
          target.value = "";
        }}
      />
      <Button
        variant={variant}
        aria-disabled={pending || undefined}
        onClick={() => pending || input.current?.click()}
      >
        {pending ? <LoaderCircle className="animate-spin" /> : <Upload />} {children}
      </Button>
      {errors.length > 0 && (
        <Alert tone="destructive" role="alert" className="max-w-sm whitespace-pre-line">
          {errors.join("\n")}
        </Alert>
      )}
    </div>
  );
}
