import anyAscii from "any-ascii";
import { slugify } from "./slug";

/** A slug for words in any script: "Привет, мир" gives "privet-mir". Its tables are for the server. */
export function readableSlug(words: string): string {
  return slugify(anyAscii(words.slice(0, 300).replace(/\p{Extended_Pictographic}/gu, " ")));
}
