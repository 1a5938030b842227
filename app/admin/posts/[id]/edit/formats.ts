// What each button of the toolbar does to a text.

export interface Selection {
  text: string;
  start: number;
  end: number;
}

/** Replaces `start` to `end` with `insert`, then selects the range `select` of what it inserted. */
export interface Replacement {
  start: number;
  end: number;
  insert: string;
  select: [number, number];
}

export type Format = (selection: Selection) => Replacement;

/** Puts a mark on both sides of the selection, or takes it away. */
export function wrap(mark: string, placeholder: string): Format {
  return (selection) => {
    const { text, start, end } = withoutOuterSpace(selection);
    const inner = text.slice(start, end);
    if (text.slice(0, start).endsWith(mark) && text.startsWith(mark, end))
      return {
        start: start - mark.length,
        end: end + mark.length,
        insert: inner,
        select: [0, inner.length],
      };
    const words = inner || placeholder;
    return {
      start,
      end,
      insert: mark + words + mark,
      select: [mark.length, mark.length + words.length],
    };
  };
}

/** Starts each selected line with a mark or, if all have it, takes it away. */
export function prefix(mark: string): Format {
  return ({ text, ...selected }) => {
    const start = text.slice(0, selected.start).lastIndexOf("\n") + 1;
    const end = `${text}\n`.indexOf("\n", Math.max(selected.start, selected.end - 1));
    const lines = text.slice(start, end).split("\n");
    const hasIt = lines.every((line) => line.startsWith(mark));
    const insert = lines.map((line) => (hasIt ? line.slice(mark.length) : mark + line)).join("\n");
    return { start, end, insert, select: [lines.length > 1 ? 0 : insert.length, insert.length] };
  };
}

export const link: Format = (selection) => {
  const { text, start, end } = withoutOuterSpace(selection);
  const insert = `[${text.slice(start, end) || "text"}](https://)`;
  return { start, end, insert, select: [insert.length - "https://)".length, insert.length - 1] };
};

export const code: Format = (selection) => {
  const inner = selection.text.slice(selection.start, selection.end);
  return inner.includes("\n")
    ? block(selection, `\`\`\`\n${inner.replace(/\n$/, "")}\n\`\`\``, 3)
    : wrap("`", "code")(selection);
};

/** Goes after the selection. The cursor ends up where its alt text belongs, or else behind it. */
export function image(path: string, describe: boolean): Format {
  return ({ text, end }) =>
    block({ text, start: end, end }, `![](${path})`, describe ? 2 : undefined);
}

function block({ text, start, end }: Selection, markdown: string, cursor?: number): Replacement {
  const breaks = /\n{0,2}$/.exec(text.slice(Math.max(0, start - 2), start))?.[0].length ?? 0;
  const before = start === 0 ? "" : "\n".repeat(2 - breaks);
  const insert = `${before}${markdown}\n\n`;
  const at = cursor === undefined ? insert.length : before.length + cursor;
  return { start, end, insert, select: [at, at] };
}

// A double click may select the space after a word, and "**word **" is not bold.
function withoutOuterSpace({ text, start, end }: Selection): Selection {
  const inner = text.slice(start, end);
  const from = start + inner.length - inner.trimStart().length;
  return { text, start: from, end: from + inner.trim().length };
}
