/** One page of plain lines. Whatever is not ASCII becomes a question mark. */
export function textPdf(lines: string[]): string {
  const shown = lines.map(
    (line) => `(${line.replace(/[^ -~]/g, "?").replace(/[\\()]/g, "\\$&")}) '`,
  );
  const stream = `BT /F 12 Tf 20 TL 60 790 Td ${shown.join(" ")} ET`;
  const objects = [
    "<</Type/Catalog/Pages 2 0 R>>",
    "<</Type/Pages/Kids[3 0 R]/Count 1>>",
    "<</Type/Page/Parent 2 0 R/MediaBox[0 0 595 842]/Contents 4 0 R/Resources<</Font<</F<</Type/Font/Subtype/Type1/BaseFont/Helvetica>>>>>>>>",
    `<</Length ${stream.length}>>\nstream\n${stream}\nendstream`,
  ];

  let file = "%PDF-1.4\n";
  let table = "xref\n0 5\n0000000000 65535 f \n";
  for (const [index, object] of objects.entries()) {
    table += `${String(file.length).padStart(10, "0")} 00000 n \n`;
    file += `${index + 1} 0 obj\n${object}\nendobj\n`;
  }
  return `${file}${table}trailer\n<</Size 5/Root 1 0 R>>\nstartxref\n${file.length}\n%%EOF\n`;
}
