import { stringify } from "csv-stringify/sync";
import { guard } from "./formulas";

type Cell = string | number | boolean | null;

/** A CSV file, a row at a time. `columns` are by their headers. */
export async function* writeCsv<Row>(
  rows: AsyncIterable<Row>,
  columns: Record<string, (row: Row) => Cell>,
): AsyncGenerator<string> {
  // Without the byte-order mark, Excel would not read it as UTF-8.
  yield `\uFEFF${line(Object.keys(columns))}`;
  for await (const row of rows)
    yield line(Object.values(columns).map((cell) => guard(String(cell(row) ?? ""))));
}

// Also quoted: what a spreadsheet in another locale would split a cell on.
function line(cells: string[]): string {
  return stringify([cells], { record_delimiter: "windows", quoted_match: /[;\t\n]/ });
}
