import { type ReactNode, useEffect, useRef, useState } from "react";
import { readEndpoint } from "@/components/form/endpoint";
import { UploadButton } from "@/components/form/upload-button";
import { Picture } from "@/components/picture";
import { Button } from "@/components/ui/button";
import { closeDialog, Dialog } from "@/components/ui/dialog";
import { Input } from "@/components/ui/input";
import type { Page } from "@/lib/core/pagination";
import { inMegabytes } from "@/lib/core/words";
import type { Image } from "@/lib/media/address";
import { maxImageBytes } from "@/lib/media/address";

type Found = Partial<Page<Image & { name: string }>> & { detail?: string };

export function ImageDialog({
  onChoose,
  onClose,
}: {
  onChoose: (image: Image) => void;
  onClose: () => void;
}): ReactNode {
  const [query, setQuery] = useState({ q: "", cursor: "" });
  const [found, setFound] = useState<Found>({ detail: "Loading…" });
  const list = useRef<HTMLDivElement>(null);

  useEffect(() => {
    const request = new AbortController();
    const url = `/api/media?${new URLSearchParams({ ...query, limit: "12" })}`;
    readEndpoint<Found>(url, { signal: request.signal }).then(
      ({ result, error }) => request.signal.aborted || setFound(result ?? { detail: error }),
    );
    return () => request.abort();
  }, [query]);

  function choose(image: Image): void {
    // First, because nothing behind an open dialog can take the focus.
    list.current?.closest("dialog")?.close();
    onChoose(image);
  }

  return (
    <Dialog
      wide
      title="Choose an image"
      description={`From the media library, or a new one of up to ${inMegabytes(maxImageBytes)}.`}
      onClose={onClose}
    >
      <div className="flex flex-wrap items-start justify-between gap-2">
        <Input
          type="search"
          aria-label="Search the images"
          placeholder="Search the images"
          maxLength={200}
          className="max-w-64"
          onChange={({ target }) => setQuery({ q: target.value, cursor: "" })}
        />
        <UploadButton url="/api/media" onUploaded={choose}>
          Upload
        </UploadButton>
      </div>
      <div ref={list} className="my-4 grid grid-cols-2 gap-3 sm:grid-cols-4">
        {found.data?.map((image) => (
          <button
            key={image.id}
            type="button"
            onClick={() => choose(image)}
            className="min-w-0 overflow-hidden rounded-md border hover:border-primary"
          >
            <Picture image={image} className="aspect-[3/2] w-full bg-muted object-cover" />
            <span className="block truncate px-2 py-1.5 text-xs">{image.name}</span>
          </button>
        ))}
        {!found.data?.length && (
          <p className="col-span-full py-8 text-center text-muted-foreground">
            {found.detail ?? "No images here. Upload one."}
          </p>
        )}
      </div>
      <div className="flex justify-end gap-2">
        {query.cursor && <Button onClick={() => setQuery({ ...query, cursor: "" })}>Newest</Button>}
        {found.nextCursor && (
          <Button onClick={() => setQuery({ ...query, cursor: found.nextCursor ?? "" })}>
            Older
          </Button>
        )}
        <Button onClick={closeDialog}>Cancel</Button>
      </div>
    </Dialog>
  );
}
