import type { ReactNode } from "react";
import { Card } from "@/components/ui/card";
import { cn } from "@/components/ui/cn";
import { NoMatches } from "./no-matches";

export interface Column<Row> {
  header: string;
  /** Shown in place of the header's text. */
  heading?: ReactNode;
  /** Set on the column that the rows are in order of. */
  sorted?: "ascending" | "descending";
  cell: (row: Row) => ReactNode;
  /** Width and alignment. The column without a width takes the rest. */
  className?: string;
  /** Left out when the table is narrower than this. */
  from?: keyof typeof shownFrom;
}

const shownFrom = { medium: "@max-xl:hidden", wide: "@max-4xl:hidden" };

interface Props<Row> {
  label: string;
  columns: Column<Row>[];
  rows: Row[];
  empty?: ReactNode;
}

export function DataTable<Row extends { id: string }>({
  label,
  columns,
  rows,
  empty = <NoMatches />,
}: Props<Row>): ReactNode {
  if (rows.length === 0) return <Card>{empty}</Card>;

  const cellClass = ({ className, from }: Column<Row>): string =>
    cn("truncate px-3 first:pl-4 last:pr-4", className, from && shownFrom[from]);

  return (
    <Card className="@container overflow-hidden">
      <table aria-label={label} className="w-full table-fixed text-left">
        <thead className="bg-muted text-xs text-muted-foreground">
          <tr className="h-9">
            {columns.map((column) => (
              <th
                key={column.header}
                scope="col"
                aria-sort={column.sorted}
                className={cn("font-medium", cellClass(column))}
              >
                {column.heading ?? column.header}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map((row) => (
            <tr key={row.id} className="h-14 border-t hover:bg-muted/60">
              {columns.map((column) => (
                <td
                  key={column.header}
                  className={cn(
                    column.className && "text-muted-foreground tabular-nums",
                    cellClass(column),
                  )}
                >
                  {column.cell(row)}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </Card>
  );
}
