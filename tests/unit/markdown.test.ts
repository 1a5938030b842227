import fc from "fast-check";
import { expect, test } from "vitest";
import { readableSlug } from "@/lib/core/readable-slug";
import { imageIdsIn, markdown } from "@/lib/markdown/parse";
import { renderMarkdown } from "@/lib/markdown/render";
import { summarize } from "@/lib/markdown/summary";

const html = (source, options?) => renderMarkdown(source, options).html;

test.each([
  ["| a |\n|:-:|\n| 1 |", '<td style="text-align:center">1</td>'],
  ["~~gone~~", "<s>gone</s>"],
  ["- [x] done", '<li><input type="checkbox" disabled aria-label="Done" checked> done</li>'],
  ["- [ ] open\n\n- [ ] loose", 'aria-label="To do"> loose'],
  ["[ ] no list", "<p>[ ] no list</p>"],
  ["www.example.com", '<a href="http://www.example.com">'],
  ["README.md", "<p>README.md</p>"],
  ["README.md and https://example.com/a.", '<p>README.md and <a href="https://example.com/a">'],
  ["[a](/page?at=1:2)", 'href="/page?at=1:2"'],
  ["```ts\nconst a = '<b>';\n```", '<span class="hljs-keyword">const</span>'],
  ["```nothing\n<b>\n```", "&lt;b&gt;"],
  ["```constructor\n<b>\n```", "&lt;b&gt;"],
  ["<script>alert(1)</script>", "&lt;script&gt;"],
])("%j renders as it should", (source, part) => {
  expect(html(source)).toContain(part);
});

test("whatever is typed, the output has only our tags, attributes and schemes", () => {
  const pieces = [
    "<script>",
    "<img src=x onerror=a()>",
    "[a](",
    "![",
    "](",
    ")",
    "javascript:a()",
    "JaVaScRiPt&colon;a",
    "java&#9;script:a",
    "data:text/html,a",
    "vbscript:a",
    '"',
    "'",
    "<",
    ">",
    "\n",
    "```",
    "# ",
    "- [x] ",
    " ",
    "[r]: ",
    "[r]",
    "onload=",
    "|",
    "\\",
  ];
  const source = fc
    .array(fc.constantFrom(...pieces), { maxLength: 14 })
    .map((parts) => parts.join(""));
  fc.assert(
    fc.property(source, (text) => {
      for (const [, name, rest] of html(text).matchAll(/<\/?([^\s>]+)([^>]*)>/g)) {
        expect(name).toMatch(
          /^(p|a|img|h[2-6]|ul|li|pre|code|span|blockquote|input|br|hr|table|thead|tr|th)$/,
        );
        expect(
          rest.replace(
            / (href|src|alt|title|id|class|type|loading|tabindex|aria-label)="[^"]*"| disabled| checked/g,
            "",
          ),
        ).toBe("");
        for (const [, address] of rest.matchAll(/ (?:href|src)="([^"]*)"/g))
          expect(
            URL.parse(address.replaceAll("&amp;", "&"), "https://a.test")?.protocol ?? "https:",
          ).toMatch(/^(https?|mailto):$/);
      }
    }),
    { seed: 7, numRuns: 3000 },
  );
});

test("headings get anchors of their own, in any script, and none competes with the title", () => {
  const { headings, html } = renderMarkdown(
    "# Intro\n## Intro\n## Intro 2\n### Привет `мир`\n## !!!",
  );
  expect(headings.map(({ id, level }) => `${level} ${id}`)).toEqual([
    "2 intro",
    "2 intro--2",
    "2 intro-2",
    "3 privet-mir",
    "2 section",
  ]);
  expect(html).toContain('<h2 id="intro">Intro<a href="#intro"');
});

test("an image of the library gets its size and its alt text, and a feed gets whole addresses", () => {
  const id = crypto.randomUUID();
  const options = { images: [{ id, alt: 'A "<b>"', width: 1200, height: 600 }] };
  const source = `![](/media/${id}.webp) ![Own](/media/${id}.webp) \`![](/media/${crypto.randomUUID()}.webp)\``;
  expect(imageIdsIn(source)).toEqual([id]);
  expect(html(source, options)).toMatch(
    /alt="A &quot;&lt;b&gt;&quot;" loading="lazy" width="1200" height="600".*alt="Own"/,
  );
  expect(html(source, { ...options, baseUrl: "https://a.test/a/b" })).toContain(
    `src="https://a.test/media/${id}.webp"`,
  );
});

test.each([
  ["length", "a".repeat(100_001), "at most|Too big"],
  ["quotes", ">".repeat(50_000), "nested"],
  ["lists", `${"- ".repeat(20_000)}a`, "nested"],
  ["emphasis", `${"*a **a ".repeat(5000)}b${" a** a*".repeat(5000)}`, "nested"],
  [
    "empty cells",
    `${"|a".repeat(200)}\n${"|-".repeat(200)}\n${"x\n".repeat(300)}\n`.repeat(60),
    "too many",
  ],
  ["a repeated reference", `[r]: /${"a".repeat(50_000)}\n\n${"[r] ".repeat(10_000)}`, "too long"],
])("too much of %s is refused", (_what, source, message) => {
  expect(markdown().safeParse(source).error?.issues[0].message).toMatch(new RegExp(message));
});

test("long ordinary text is accepted, and very long code is left without colours", () => {
  expect(markdown().safeParse("- A [link](/a) and *more* text\n".repeat(3000)).success).toBe(true);
  expect(html(`\`\`\`js\n${"const a = 1;\n".repeat(1000)}\`\`\``)).not.toContain("hljs");
});

test("the opening and the reading time", () => {
  expect(
    summarize(`# Title\n\n![a](/b)\n\nThe **first**\nwords.\n\n${"word ".repeat(660)}`),
  ).toEqual({ opening: "The first words.", readingMinutes: 3 });
  expect(summarize("字".repeat(880))).toEqual({
    opening: `${"字".repeat(200)}…`,
    readingMinutes: 2,
  });
});

test.each([
  ["Größe & Maß", "grosse-mass"],
  ["Привет, мир!", "privet-mir"],
  ["你好，世界", "nihao-shijie"],
  ["Γειά σου 🎉", "geia-soy"],
  ["مرحبا", "mrhb"],
])("the slug of %s", (title, slug) => {
  expect(readableSlug(title)).toBe(slug);
});
