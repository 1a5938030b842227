import { text } from "node:stream/consumers";
import { parse } from "csv-parse/sync";
import fc from "fast-check";
import { expect, test } from "vitest";
import { guard, unguard } from "@/lib/csv/formulas";
import { readCsv } from "@/lib/csv/read";
import { writeCsv } from "@/lib/csv/write";

const read = (file) => readCsv(Buffer.from(file), ["name", "sourceUrl", "description"], "name");
const clean =
  'name,sourceUrl,description\nCafé “Noir”,https://example.com,"5 €, or\n""less"""\nSecond,,\n';
const expected = [
  { name: "Café “Noir”", sourceUrl: "https://example.com", description: '5 €, or\n"less"' },
  { name: "Second" },
];
const withDelimiter = (delimiter) => clean.replace(/,(?! or)/g, delimiter);
const windows1252 = (source) =>
  Buffer.from(source.replace("€", "\x80").replace("“", "\x93").replace("”", "\x94"), "latin1");

test.each(
  Object.entries({
    "nothing special": clean,
    "a byte-order mark": `\uFEFF${clean}`,
    "UTF-16LE": Buffer.from(`\uFEFF${withDelimiter("\t")}`, "utf16le"),
    "UTF-16BE": Buffer.from(`\uFEFF${clean}`, "utf16le").swap16(),
    "UTF-16 without a mark": Buffer.from(clean, "utf16le"),
    "Windows-1252": windows1252(clean),
    semicolons: withDelimiter(";"),
    tabs: withDelimiter("\t"),
    "tabs and an empty cell between two":
      'description\tignored\tname\tsourceUrl\n"5 €, or\n""less"""\t\tCafé “Noir”\thttps://example.com\n\t\tSecond\t\n',
    "a space after each comma": withDelimiter(", "),
    "spaces around each comma": withDelimiter(" , ").replace('"""', '""" '),
    CRLF: clean.replaceAll("\n", "\r\n"),
    CR: clean.replaceAll("\n", "\r"),
    "no last line end": clean.trimEnd(),
    "blank rows": `\n,,\n${clean.replace("Second", "\n , ,\nSecond")}\n,,\n`,
    "a title": `Our tools, by name\nExported on Monday\n\n${clean}`,
    "Excel's sep line": `sep=;\n${withDelimiter(";")}`,
    "other spellings of the headers": clean.replace(
      "name,sourceUrl,description",
      " NAME ,Source_URL,Des cription",
    ),
  }),
)("a file with %s reads as the clean one", (_variant, file) => {
  const cells = read(file).rows.map((row) => row.cells);
  expect(JSON.parse(JSON.stringify(cells).replace(/\\r(\\n)?/g, "\\n"))).toEqual(expected);
});

test("rows have the numbers that a spreadsheet shows, and stray cells and columns are reported", () => {
  expect(read('Title\n\nname,price\n"two\nlines",1\n\nThird,2,extra\nTotal: 3\n')).toMatchObject({
    ignoredColumns: ["price"],
    rows: [
      { number: 4, misfit: undefined },
      { number: 6, misfit: expect.stringContaining("“extra” is under no header") },
      { number: 7, misfit: expect.stringContaining("footer") },
    ],
  });
});

test.each([
  ["title,url\nA,B\n", "a header with a column named name"],
  ['name,description\nA,"oops\nB,b\nC,"c"\nD,d\n', "in row 2 is never closed"],
  [`name,description\nA,a\n${",\n".repeat(40_001)}`, "rows of empty cells"],
  ["name,Name\nA,B\n", "Two columns are named name"],
  ['name\nA\n"B\nC\n', "after row 2 is never closed"],
  [Buffer.from("PK\x03\x04", "latin1"), "a workbook"],
  [
    Buffer.from("name\n\xcf\xf0\xe8\xe2\xe5\xf2\n", "latin1"),
    "Line 2 is in neither UTF-8 nor Windows-1252",
  ],
  [Buffer.concat([Buffer.from("name\nCafé\n"), windows1252("Café\n")]), "mixes the two"],
  [`name\n${"x\n".repeat(20_001)}`, "limit of 20,000 rows"],
  ["x".repeat(4 * 1024 * 1024 + 1), "limit of 4 MB"],
])("an unreadable file names the cause (%#)", (file, cause) => {
  expect(() => read(file)).toThrow(cause);
});

test("exactly 20,000 rows are read", () => {
  expect(read(`name\n${"x\n".repeat(20_000)}`).rows).toHaveLength(20_000);
});

test("no exported cell starts a formula, and the guard can always be undone", async () => {
  const risky = fc.string({ unit: fc.constantFrom(..."=+-@'\t\r\n\";,a＝") });
  await fc.assert(
    fc.asyncProperty(risky, async (cell) => {
      const [, [written]] = parse(await text(writeCsv([cell], { a: (row) => row, b: () => 1 })), {
        bom: true,
        record_delimiter: "\r\n",
      });
      expect(written).not.toMatch(/^[=+\-@\t\r＝]/);
      expect([written, unguard(written)]).toEqual([guard(cell), cell]);
    }),
    { seed: 1, numRuns: 300 },
  );
});

test("a stray quotation mark is text, and so is French punctuation in Windows-1252", () => {
  expect(read('name,description\n5" disk,"a, b"\n').rows[0].cells).toEqual({
    name: '5" disk',
    description: "a, b",
  });
  expect(read(windows1252("name\n«\xa0qualité\xa0»\xa0:\n")).rows[0].cells.name).toBe(
    "«\xa0qualité\xa0»\xa0:",
  );
});

test("a cell under a blank header is never dropped without a word", () => {
  expect(read(",name,description,\n1,A,fast, small\n")).toMatchObject({
    ignoredColumns: ["column 1"],
    rows: [{ misfit: expect.stringContaining("“small” is under no header") }],
  });
});
