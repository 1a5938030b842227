import { Download } from "lucide-react";
import type { ReactNode } from "react";
import { buttonClass } from "@/components/ui/button";
import { type Query, withQuery } from "./address";

/** Downloads what the list's filters match. Not a `Link`, which would prefetch the whole file. */
export function ExportLink({ path, query }: { path: string; query: Query }): ReactNode {
  return (
    <a href={path + withQuery(query, {})} className={buttonClass({})}>
      <Download /> Export
    </a>
  );
}
