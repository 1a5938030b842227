import { AppError } from "@/lib/core/errors";

const cure = "Save it as “CSV UTF-8”, and try again.";

/** Reads UTF-8, UTF-16 and Windows-1252, and refuses what is probably none of them. */
export function decodeText(bytes: Uint8Array): { text: string; encoding: string } {
  const start = Buffer.from(bytes.subarray(0, 4)).toString("hex");
  if (start === "504b0304" || start === "d0cf11e0")
    throw unreadable("This is a workbook, not a CSV file.");
  if (start === "fffe0000" || start === "0000feff") throw unreadable("The file is in UTF-32.");

  const encoding = utf16Of(bytes, start) ?? "UTF-8";
  try {
    return { text: new TextDecoder(encoding, { fatal: true }).decode(bytes), encoding };
  } catch {
    if (encoding !== "UTF-8" || start.startsWith("efbbbf"))
      throw unreadable(`The file is marked as ${encoding}, but is not valid in it.`);
    return { text: decodeWestern(bytes), encoding: "Windows-1252" };
  }
}

function utf16Of(bytes: Uint8Array, start: string): string | undefined {
  // With no byte-order mark, every other byte of the first characters is zero.
  const isZeroAt = (offset: number): boolean => bytes[offset] === 0 && bytes[offset + 2] === 0;
  if (start.startsWith("fffe") || isZeroAt(1)) return "UTF-16LE";
  if (start.startsWith("feff") || isZeroAt(0)) return "UTF-16BE";
  return undefined;
}

// A file does not say which code page it is in. Western text has an accent here and there; other
// scripts give long runs of such bytes, or ones that Windows-1252 does not use or has no letter for.
const notWestern =
  /[\x81\x8d\x8f\x90\x9d]|[\xc0-\xff]{4}|[\x80-\xff]{6}|[a-z][\x83\x86-\x8b\x8e\x98\x9f\xa3-\xa7\xac\xaf\xb3\xb9][a-z]|[\xc2\xc3][\x80-\x91\xa1-\xba]/;

function decodeWestern(bytes: Uint8Array): string {
  const raw = Buffer.from(bytes).toString("latin1");
  const odd = notWestern.exec(raw);
  if (odd) {
    const line = raw.slice(0, odd.index).split(/\r\n|\r|\n/).length;
    throw unreadable(
      `Line ${line} is in neither UTF-8 nor Windows-1252, or the file mixes the two.`,
    );
  }
  // Without `stream`, some versions of Node take a short cut that loses € and the curly quotes.
  return new TextDecoder("windows-1252").decode(bytes, { stream: true });
}

function unreadable(cause: string): AppError {
  return new AppError("invalid", `${cause} ${cure}`);
}
