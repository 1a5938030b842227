"use client";

import { useRouter } from "next/navigation";
import { type ReactNode, useState } from "react";
import { DataTable } from "@/components/list/data-table";
import { Alert } from "@/components/ui/alert";
import { Button, ButtonLink } from "@/components/ui/button";
import { UpgradeLink } from "@/components/upgrade-link";
import { counted } from "@/lib/core/words";
import type { ImportReport } from "@/lib/items/transfer/service";
import { type Update, upload } from "./upload";

export function Importer({
  endpoint,
  listPath,
  mayUpgrade,
}: {
  endpoint: string;
  listPath: string;
  mayUpgrade: boolean;
}): ReactNode {
  const router = useRouter();
  const [file, setFile] = useState<File>();
  const [{ done, total, result, detail, errors, upgradeUrl }, show] = useState<Update>({});
  const busy = file !== undefined && !result && !detail;

  async function choose(input: HTMLInputElement): Promise<void> {
    const chosen = input.files?.[0];
    if (!chosen || busy) return;
    // So that the same file, once mended, can be chosen again.
    input.value = "";
    setFile(chosen);
    show({});
    show(await upload(`${endpoint}?preview=true`, chosen));
  }

  async function confirm(chosen: File, rows: number): Promise<void> {
    show({ done: 0, total: rows });
    show(await upload(endpoint, chosen, show));
    router.refresh();
  }

  return (
    <div className="grid gap-5">
      <label className="grid cursor-pointer place-items-center gap-1 rounded-lg border border-dashed border-input p-8 text-center wrap-anywhere outline-ring hover:bg-muted has-focus-visible:outline-2">
        <span className="font-medium text-primary">Choose a CSV file</span>
        <span className="text-[13px] text-muted-foreground">
          {file?.name ?? "You will see a preview before anything is imported."}
        </span>
        <input
          type="file"
          accept=".csv,.tsv,.txt,text/csv"
          aria-disabled={busy || undefined}
          onChange={({ target }) => choose(target)}
          className="sr-only"
        />
      </label>
      {busy && (
        <label className="grid gap-2 tabular-nums">
          {total
            ? `Importing: ${done?.toLocaleString("en")} of ${counted(total, "row")}`
            : "Checking the file"}
          <progress
            value={done}
            max={total}
            className="h-1.5 w-full appearance-none overflow-hidden rounded-full bg-accent [&::-moz-progress-bar]:bg-primary [&::-webkit-progress-bar]:bg-accent [&::-webkit-progress-value]:bg-primary"
          />
        </label>
      )}
      {detail && (
        <Alert tone="destructive" role="alert">
          {detail} {mayUpgrade && upgradeUrl && <UpgradeLink href={upgradeUrl} />}
        </Alert>
      )}
      {errors && (
        <dl className="divide-y rounded-lg border text-[13px] wrap-anywhere">
          {Object.entries(errors).map(([place, message]) => (
            <div key={place} className="grid gap-x-3 px-3 py-2 sm:grid-cols-[12rem_1fr]">
              <dt className="font-medium first-letter:uppercase">{place}</dt>
              <dd>{message}</dd>
            </div>
          ))}
        </dl>
      )}
      {file && result?.imported === 0 && (
        <>
          <Preview report={result} />
          <Button variant="primary" className="w-fit" onClick={() => confirm(file, result.rows)}>
            Import {counted(result.rows, "item")}
          </Button>
        </>
      )}
      {result && result.imported > 0 && (
        <div className="flex flex-wrap items-center gap-4">
          <p role="alert" className="font-medium">
            Imported {counted(result.imported, "item")}.
          </p>
          <ButtonLink href={listPath} variant="primary">
            Show the items
          </ButtonLink>
        </div>
      )}
    </div>
  );
}

function Preview({
  report: { rows, encoding, ignoredColumns, sample },
}: {
  report: ImportReport;
}): ReactNode {
  return (
    <>
      <p>
        {counted(rows, "row")}, read as {encoding}.{" "}
        {rows > sample.length && `These are the first ${sample.length}.`}
      </p>
      {ignoredColumns.length > 0 && (
        <Alert tone="warning">These columns will be left out: {ignoredColumns.join(", ")}.</Alert>
      )}
      <DataTable
        label="Preview"
        rows={sample.map((row) => ({ ...row, id: String(row.number) }))}
        columns={[
          { header: "Row", className: "w-16", cell: (row) => row.number },
          { header: "Name", cell: (row) => row.name },
          { header: "Description", from: "medium", cell: (row) => row.description },
          { header: "Category", className: "w-28", from: "medium", cell: (row) => row.category },
          { header: "Tags", className: "w-36", cell: (row) => row.tags?.join(", ") },
        ]}
      />
    </>
  );
}
