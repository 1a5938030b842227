import { CsvError, type Options, parse } from "csv-parse/sync";
import { AppError } from "@/lib/core/errors";
import { inMegabytes } from "@/lib/core/words";
import { decodeText } from "./decode";
import { unguard } from "./formulas";
import { maxCsvBytes, maxCsvRows } from "./limits";

export interface Table<Field extends string> {
  encoding: string;
  /** Headers that match no field. */
  ignoredColumns: string[];
  /** `number` is the one that a spreadsheet shows. `misfit` says how a row does not fit the header. */
  rows: { number: number; cells: Partial<Record<Field, string>>; misfit?: string }[];
}

interface Line {
  number: number;
  cells: string[];
}

const delimiters = [",", ";", "\t", "|"];
const headerWithin = 20;
const mostEmptyRows = 40_000;

/** Reads a file as people save it. The header is the row that names the most fields, `key` among them. */
export function readCsv<Field extends string>(
  bytes: Uint8Array,
  fields: readonly Field[],
  key: NoInfer<Field>,
): Table<Field> {
  if (bytes.length > maxCsvBytes)
    throw new AppError("too_large", `The file is over the limit of ${inMegabytes(maxCsvBytes)}.`);
  const { text, encoding } = decodeText(bytes);
  const fieldOf = (header: string): Field | undefined =>
    fields.find((field) => simplify(field) === simplify(header));

  const { delimiter, header } = findHeader(text, fieldOf, key);
  const columns = header.cells.map(fieldOf);
  // A spreadsheet pads the header with empty cells to the width of the widest row.
  const width = header.cells.findLastIndex(Boolean) + 1;
  const twice = columns.find((field, index) => field && columns.indexOf(field) !== index);
  if (twice) throw new AppError("invalid", `Two columns are named ${twice}. Remove one of them.`);

  const lines = readRows(text, delimiter).filter(
    ({ number, cells }) => number > header.number && cells.join() !== header.cells.join(),
  );
  if (lines.length > maxCsvRows) throw tooManyRows();

  return {
    encoding,
    ignoredColumns: header.cells
      .slice(0, width)
      .flatMap((name, index) =>
        !columns[index] && (name || lines.some(({ cells }) => cells[index]))
          ? name || `column ${index + 1}`
          : [],
      ),
    rows: lines.map(({ number, cells }) => ({
      number,
      cells: Object.fromEntries(
        columns.flatMap((field, index) =>
          field && cells[index] ? [[field, unguard(cells[index])]] : [],
        ),
      ) as Partial<Record<Field, string>>,
      misfit: misfitOf(cells, width),
    })),
  };
}

function misfitOf(cells: string[], width: number): string | undefined {
  const stray = cells.slice(width).find(Boolean);
  if (stray)
    return `“${stray.slice(0, 30)}” is under no header. Put quotation marks around a cell that holds the delimiter.`;
  if (cells.length === 1 && width > 1)
    return "It has no delimiter. Remove it if it is a footer, or add one if it is a row.";
  return undefined;
}

function findHeader(
  text: string,
  fieldOf: (header: string) => string | undefined,
  key: string,
): { delimiter: string; header: Line } {
  const candidates = delimiters.flatMap((delimiter) =>
    readLines(text.slice(0, 10_000), {
      delimiter,
      skip_records_with_error: true,
      relax_quotes: true,
    })
      .slice(0, headerWithin)
      .map((header) => ({
        delimiter,
        header,
        named: new Set(header.cells.map(fieldOf).filter(Boolean)),
      }))
      .filter(({ named }) => named.has(key)),
  );
  const [best] = candidates.sort((a, b) => b.named.size - a.named.size);
  if (!best)
    throw new AppError(
      "invalid",
      `None of the first ${headerWithin} rows is a header with a column named ${key}.`,
    );
  return best;
}

type Dialect = Pick<Options, "delimiter" | "skip_records_with_error" | "relax_quotes">;

/** Strictly if it can. Typed files have stray quotation marks, as in `5" disk`, so else leniently. */
function readRows(text: string, delimiter: string): Line[] {
  try {
    return readLines(text, { delimiter });
  } catch (error) {
    if (!(error instanceof AppError && error.code === "invalid")) throw error;
  }

  const lines = readLines(text, { delimiter, relax_quotes: true });
  // A mark that was left open, and closed by a later row's, has swallowed the rows between.
  const runaway = lines.find(({ cells }) => cells.some((cell) => /^".*[\r\n]/s.test(cell)));
  if (runaway) throw openQuote(`in row ${runaway.number}`);
  return lines;
}

function readLines(text: string, dialect: Dialect): Line[] {
  const lines: Line[] = [];
  let [records, lastNumber] = [0, 0];
  try {
    parse(text, {
      record_delimiter: ["\r\n", "\n", "\r"],
      relax_column_count: true,
      skip_empty_lines: true,
      ltrim: true,
      rtrim: !dialect.relax_quotes,
      ...dialect,
      on_record(record: string[], { empty_lines }) {
        lastNumber = ++records + empty_lines;
        const cells = record.map((cell) => cell.trim());
        if (cells.some(Boolean)) lines.push({ number: lastNumber, cells });
        if (lines.length > maxCsvRows + headerWithin) throw tooManyRows();
        if (records - lines.length > mostEmptyRows) {
          throw new AppError(
            "too_large",
            `The file has over ${mostEmptyRows.toLocaleString("en")} rows of empty cells. Delete them.`,
          );
        }
        return null;
      },
    });
  } catch (error) {
    throw error instanceof CsvError ? openQuote(`after row ${lastNumber}`) : error;
  }
  return lines;
}

function openQuote(where: string): AppError {
  return new AppError("invalid", `A quotation mark ${where} is never closed, or is out of place.`);
}

function simplify(header: string): string {
  return header.toLowerCase().replace(/[\s_\-\u200b\uFEFF]/g, "");
}

function tooManyRows(): AppError {
  return new AppError(
    "too_large",
    `The file is over the limit of ${maxCsvRows.toLocaleString("en")} rows.`,
  );
}
