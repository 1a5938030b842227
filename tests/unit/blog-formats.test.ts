import { expect, test } from "vitest";
import { code, image, link, prefix, wrap } from "@/app/admin/posts/[id]/edit/formats";

// The selection is between « and ».
test.each([
  [wrap("**", "bold"), "a «word »b", "a **«word»** b"],
  [wrap("**", "bold"), "a **«word»** b", "a «word» b"],
  [wrap("**", "bold"), "«»", "**«bold»**"],
  [prefix("- "), "«a\nb\n»c", "«- a\n- b»\nc"],
  [prefix("## "), "x\n## a«»b", "x\nab«»"],
  [prefix("## "), "«»\nx", "## «»\nx"],
  [link, "«here»", "[here](«https://»)"],
  [code, "a\n«b\nc»", "a\n\n```«»\nb\nc\n```\n\n"],
  [image("/i", true), "«a»", "a\n\n![«»](/i)\n\n"],
])("the toolbar's format %#", (format, given, expected) => {
  const text = given.replace(/[«»]/g, "");
  const { start, end, insert, select } = format({
    text,
    start: given.indexOf("«"),
    end: given.indexOf("»") - 1,
  });
  const marked = `${insert.slice(0, select[0])}«${insert.slice(...select)}»${insert.slice(select[1])}`;
  expect(text.slice(0, start) + marked + text.slice(end)).toBe(expected);
});
