// A spreadsheet runs a cell that starts with one of these, unless an apostrophe comes first. Text
// that has such apostrophes already gets one more, so that `unguard` can always undo `guard`.
const formula = /^'*[=+\-@\t\r＝＋－＠]/;

export function guard(text: string): string {
  return formula.test(text) ? `'${text}` : text;
}

export function unguard(text: string): string {
  return text.startsWith("'") && formula.test(text) ? text.slice(1) : text;
}
