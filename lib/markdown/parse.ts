import MarkdownIt, { type Token } from "markdown-it";
import type { z } from "zod";
import { text } from "@/lib/core/fields";
import { imageIdOf } from "@/lib/media/address";

const markdownLimits = { characters: 100_000, depth: 30, parts: 60_000, addresses: 300_000 };

/**
 * CommonMark with GitHub's tables, strikethrough and bare links. Raw HTML is off, so it shows as
 * text: every tag in the output is the renderer's own, and there is nothing left to filter.
 */
export const markdownIt = new MarkdownIt({
  html: false,
  linkify: true,
  maxNesting: markdownLimits.depth + 5,
});

// By what is allowed, not by what is known to be harmful.
markdownIt.validateLink = (address) =>
  /^((https?|mailto|tel):|[^:/?#]*([/?#]|$))/i.test(address.trim());
markdownIt.linkify.set({ fuzzyLink: true });

// As on GitHub, a bare name is a link only after "www.". Or README.md would be one.
const findLinks = markdownIt.linkify.match.bind(markdownIt.linkify);
markdownIt.linkify.match = (source) =>
  findLinks(source)?.filter(({ schema, raw }) => schema || /^www\./i.test(raw)) ?? [];

// A table's short rows are filled up, so a little text can be millions of cells. Stop at the limit.
markdownIt.block.ruler.before("table", "give_up", (state, _start, end) => {
  if (state.tokens.length <= markdownLimits.parts) return false;
  state.line = end;
  return true;
});

export function parseMarkdown(source: string): Token[] {
  return markdownIt.parse(source, {});
}

/** A field of Markdown. It refuses what would cost far more to show than its length suggests. */
export function markdown(max: number = markdownLimits.characters): z.ZodString {
  // Indenting the first line makes it code.
  return text(max, (source) => source.trimEnd()).superRefine((source, ctx) => {
    const problem = excessIn(everyToken(parseMarkdown(source)));
    if (problem) ctx.addIssue(problem);
  });
}

/** The images of the media library that it shows. */
export function imageIdsIn(source: string): string[] {
  const images = everyToken(parseMarkdown(source)).filter(({ type }) => type === "image");
  return [...new Set(images.flatMap((image) => imageIdOf(String(image.attrGet("src"))) ?? []))];
}

/** The words of an inline token, without their formatting. */
export function plainTextOf({ children }: Token): string {
  const words = (children ?? []).map(({ type, content }) =>
    type.endsWith("break") ? " " : type === "image" ? "" : content,
  );
  return words.join("").trim();
}

function everyToken(tokens: Token[]): Token[] {
  return tokens.flatMap((token) => [token, ...everyToken(token.children ?? [])]);
}

function excessIn(tokens: Token[]): string | undefined {
  let [depth, addresses] = [0, 0];
  for (const { nesting, attrs } of tokens) {
    depth += nesting;
    if (depth > markdownLimits.depth)
      return `Lists, quotes or emphasis are nested more than ${markdownLimits.depth} levels deep.`;
    // A reference repeats its address wherever it is used.
    for (const [, value] of attrs ?? []) addresses += String(value).length;
  }
  if (tokens.length > markdownLimits.parts)
    return "There are too many table cells, list items or links. Split the text up.";
  return addresses > markdownLimits.addresses
    ? "The links are too long in all. Split the text up."
    : undefined;
}
