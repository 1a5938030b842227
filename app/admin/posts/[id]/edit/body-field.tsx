import { type ReactNode, type SyntheticEvent, useRef, useState } from "react";
import { upload } from "@/components/form/upload";
import { Button } from "@/components/ui/button";
import { cn } from "@/components/ui/cn";
import { showNotice } from "@/components/ui/toaster";
import { type Image, imagePath } from "@/lib/media/address";
import { type Format, image } from "./formats";
import { ImageDialog } from "./image-dialog";
import { LivePreview } from "./live-preview";
import { formatForShortcut, Toolbar } from "./toolbar";

interface Props {
  postId: string;
  body: string;
  onChange: (body: string) => void;
}

export function BodyField({ postId, body, onChange }: Props): ReactNode {
  const area = useRef<HTMLTextAreaElement>(null);
  const preview = useRef<HTMLElement>(null);
  const [showsPreview, setShowsPreview] = useState(false);
  const [isChoosing, setChoosing] = useState(false);
  const [uploads, setUploads] = useState<{ busy?: boolean; errors?: string }>({});

  function apply(format: Format): void {
    const field = area.current;
    if (!field) return;
    const { start, end, insert, select } = format({
      text: field.value,
      start: field.selectionStart,
      end: field.selectionEnd,
    });
    field.focus();
    field.setSelectionRange(start, end);
    // Deprecated, but the only way to change a textarea that Undo knows about.
    if (document.activeElement !== field || !document.execCommand("insertText", false, insert)) {
      field.setRangeText(insert);
      onChange(field.value);
    }
    field.setSelectionRange(start + select[0], start + select[1]);
  }

  async function addFiles(event: SyntheticEvent, files: File[]): Promise<void> {
    if (files.length === 0) return;
    event.preventDefault();
    setUploads({ busy: true });
    const [before, errors] = [area.current?.value, [] as string[]];
    for (const file of files) {
      const { result, error = "" } = await upload<Image>("/api/media", file);
      // Whoever has typed on meanwhile is not taken to the alt text.
      if (result)
        apply(image(imagePath(result.id), files.length === 1 && area.current?.value === before));
      else errors.push(error);
    }
    showNotice();
    setUploads({ errors: errors.join(" ") });
  }

  return (
    <div className="@container overflow-hidden rounded-lg border border-input bg-card shadow-xs">
      <div className="flex flex-wrap items-center justify-between gap-x-3 border-b bg-muted p-1">
        <Toolbar onFormat={apply} onImage={() => setChoosing(true)} />
        <p
          aria-live="polite"
          className={cn(
            "min-w-0 px-2 text-[13px] wrap-anywhere",
            uploads.errors ? "text-destructive" : "text-muted-foreground",
          )}
        >
          {uploads.busy ? "Uploading…" : uploads.errors}
        </p>
        <Button
          aria-pressed={showsPreview}
          onClick={() => setShowsPreview(!showsPreview)}
          className="ml-auto aria-pressed:bg-accent aria-pressed:text-foreground @3xl:hidden"
        >
          Preview
        </Button>
      </div>
      <div className="grid h-[62dvh] min-h-80 grid-cols-1 grid-rows-1 @3xl:grid-cols-2">
        <textarea
          ref={area}
          aria-label="Body"
          placeholder="Write in Markdown. Paste or drop images."
          value={body}
          onChange={({ target }) => onChange(target.value)}
          onKeyDown={(event) => {
            const format = formatForShortcut(event);
            if (!format) return;
            event.preventDefault();
            apply(format);
          }}
          // Text that is copied from a word processor comes with a picture of itself.
          onPaste={(event) =>
            event.clipboardData.types.includes("text/rtf") ||
            addFiles(event, [...event.clipboardData.files])
          }
          onDrop={(event) => addFiles(event, [...event.dataTransfer.files])}
          onScroll={({ currentTarget: { scrollTop, scrollHeight, clientHeight } }) => {
            const other = preview.current;
            other?.scrollTo({
              top:
                (scrollTop / (scrollHeight - clientHeight)) *
                (other.scrollHeight - other.clientHeight),
            });
          }}
          className={cn(
            "resize-none p-5 font-mono text-base/6 -outline-offset-2 placeholder:text-muted-foreground sm:text-sm/6",
            showsPreview && "@max-3xl:hidden",
          )}
        />
        <LivePreview
          ref={preview}
          postId={postId}
          body={body}
          className={cn("@3xl:border-l", !showsPreview && "@max-3xl:hidden")}
        />
      </div>
      {isChoosing && (
        <ImageDialog
          onChoose={({ id, alt }) => apply(image(imagePath(id), !alt))}
          onClose={() => setChoosing(false)}
        />
      )}
    </div>
  );
}
