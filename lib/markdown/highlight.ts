import hljs from "highlight.js/lib/common";

// Some grammars take quadratic time on odd input. Code past these lengths is shown without colours.
const longestBlock = 4000;
const longestInAll = 30_000;

/** A highlighter for one document. It answers with HTML, or with "" for code to be left plain. */
export function createHighlighter(): (code: string, language: string) => string {
  let allowance = longestInAll;
  return (code, language) => {
    if (code.length > Math.min(longestBlock, allowance) || !hljs.getLanguage(language)) return "";
    allowance -= code.length;
    return hljs.highlight(code, { language }).value;
  };
}
