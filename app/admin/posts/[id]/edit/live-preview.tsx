import { type ReactNode, type Ref, useEffect, useState } from "react";
import { callEndpoint } from "@/components/form/endpoint";
import { Prose } from "@/components/prose";
import { Alert } from "@/components/ui/alert";
import { cn } from "@/components/ui/cn";

interface Props {
  ref: Ref<HTMLElement>;
  postId: string;
  body: string;
  className: string;
}

/** The server renders it, so it cannot differ from the public page. */
export function LivePreview({ ref, postId, body, className }: Props): ReactNode {
  const [shown, setShown] = useState<{ html: string; error?: string }>({ html: "" });

  useEffect(() => {
    let isCurrent = true;
    const timer = setTimeout(async () => {
      const { result, error, fields } = await callEndpoint<{ html: string }>(
        `/admin/posts/${postId}/preview`,
        { body },
      );
      if (isCurrent) setShown(({ html }) => result ?? { html, error: fields?.body ?? error });
    }, 200);
    return () => {
      isCurrent = false;
      clearTimeout(timer);
    };
  }, [postId, body]);

  return (
    <section
      ref={ref}
      aria-label="Preview"
      // biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls
      tabIndex={0}
      // A link here would take the place of the editor.
      onClickCapture={(event) => {
        const link = event.target instanceof Element && event.target.closest("a:not(.anchor)");
        if (link) link.setAttribute("target", "_blank");
      }}
      className={cn("overflow-y-auto p-5 -outline-offset-2", className)}
    >
      {shown.error && (
        <Alert tone="warning" className="mb-4">
          The preview is behind. {shown.error}
        </Alert>
      )}
      {body.trim() ? (
        <Prose html={shown.html} />
      ) : (
        <p className="text-muted-foreground">What readers will see appears here.</p>
      )}
    </section>
  );
}
