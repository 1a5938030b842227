import type { Token } from "markdown-it";
import { readableSlug } from "@/lib/core/readable-slug";
import { type Image, imageIdOf, srcSetOf } from "@/lib/media/address";
import { createHighlighter } from "./highlight";
import { markdownIt, parseMarkdown, plainTextOf } from "./parse";

export interface Heading {
  id: string;
  level: number;
  text: string;
}

export interface Rendered {
  /** Safe to put into a page. */
  html: string;
  headings: Heading[];
}

interface Options {
  /** Gives the library's images their size, and their alt text where the Markdown has none. */
  images?: Image[];
  /** The level of `##`. `#` gets the same, because the page has a title above it. */
  topHeading?: number;
  /** Starts each heading's id, where one page holds several texts. */
  idPrefix?: string;
  /** Makes paths whole addresses, as a feed needs them. */
  baseUrl?: string;
}

export function renderMarkdown(source: string, options: Options = {}): Rendered {
  const tokens = parseMarkdown(source);
  const headings = anchorHeadings(tokens, options);
  markTasks(tokens);
  for (const token of tokens.flatMap(({ children }) => children ?? [])) {
    if (token.type === "image") completeImage(token, options);
    if (options.baseUrl) makeAbsolute(token, options.baseUrl);
  }
  const html = markdownIt.renderer.render(
    tokens,
    { ...markdownIt.options, highlight: createHighlighter() },
    {},
  );
  // What may scroll sideways has to be within the keyboard's reach.
  return { html: html.replace(/<(pre|table)>/g, '<$1 tabindex="0">'), headings };
}

function anchorHeadings(tokens: Token[], { topHeading = 2, idPrefix = "" }: Options): Heading[] {
  const headings: Heading[] = [];
  const uses = new Map<string, number>();
  for (const [index, open] of tokens.entries()) {
    const [inline, close] = [tokens[index + 1], tokens[index + 2]];
    if (open.type !== "heading_open" || !inline || !close) continue;

    const text = plainTextOf(inline);
    const name = idPrefix + (readableSlug(text) || "section");
    uses.set(name, (uses.get(name) ?? 0) + 1);
    // No slug has two hyphens in a row, so this cannot meet another heading's id.
    const id = uses.get(name) === 1 ? name : `${name}--${uses.get(name)}`;
    const level = Math.min(6, topHeading + Math.max(0, Number(open.tag.slice(1)) - 2));
    open.tag = close.tag = `h${level}`;
    open.attrSet("id", id);
    inline.children?.push(
      htmlToken(`<a href="#${id}" class="anchor" aria-label="Link to this section"></a>`),
    );
    headings.push({ id, level, text });
  }
  return headings;
}

function markTasks(tokens: Token[]): void {
  for (const [index, { type, content, children }] of tokens.entries()) {
    const mark = /^\[([ xX])\] /.exec(content)?.[1];
    const first = children?.[0];
    if (
      type !== "inline" ||
      !mark ||
      tokens[index - 2]?.type !== "list_item_open" ||
      first?.type !== "text"
    )
      continue;
    first.content = first.content.slice(3);
    const state = mark === " " ? 'aria-label="To do"' : 'aria-label="Done" checked';
    children?.unshift(htmlToken(`<input type="checkbox" disabled ${state}>`));
  }
}

function completeImage(token: Token, { images = [], baseUrl }: Options): void {
  token.attrSet("loading", "lazy");
  const id = imageIdOf(String(token.attrGet("src")));
  const image = images.find((one) => one.id === id);
  if (!image) return;
  token.attrSet("width", image.width);
  token.attrSet("height", image.height);
  if (!token.content) token.children = [htmlToken(image.alt)];
  const srcSet = srcSetOf(image);
  if (!srcSet || baseUrl) return;
  token.attrSet("srcset", srcSet);
  token.attrSet("sizes", "(min-width: 44rem) 42rem, 100vw");
}

function makeAbsolute(token: Token, baseUrl: string): void {
  for (const name of ["href", "src"]) {
    const address = token.attrGet(name)?.toString();
    if (address !== undefined && URL.canParse(address, baseUrl))
      token.attrSet(name, new URL(address, baseUrl).href);
  }
}

// Written out as it is, except inside an image, where it becomes the escaped alt attribute.
function htmlToken(content: string): Token {
  const { Token } = new markdownIt.core.State("", markdownIt, {});
  return Object.assign(new Token("html_inline", "", 0), { content });
}
