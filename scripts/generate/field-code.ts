// What a field of each type is in each layer. A new type needs an entry here, and its name in fields.ts.
import type { Field, TypeName } from "./fields";
import type { Feature } from "./templates/feature";

interface Code {
  column: string;
  schema: string;
  /** For a column that may be left out, though it is never empty. */
  fallback?: string;
  /** The control in the form. */
  input: string;
  /** How `decodeForm` reads what that sends. */
  decoder?: string;
  /** The value of `row` as people read it, where it is not empty. */
  shown: string;
  /** Its width in a list. One without any is too long to be there. */
  width?: string;
  /** What the admin would not infer from the column's name. */
  adminKind?: string;
  /** Two valid values, for the tests. */
  samples: [string, string];
  invalid: string;
}

export function codeOf(field: Field, feature: Feature): Code {
  const { key, label, name, optional, values, target } = field;
  const [row, named] = [`row.${key}`, `name="${key}" label="${label}"`];
  const required = optional ? "" : " required";
  const control = (component: string, more = ""): string =>
    `<${component} ${named} defaultValue={row?.${key}}${more} />`;
  const filled = optional ? "" : ".min(1)";
  const choices = enumNameOf(field, feature);

  const types: Record<TypeName, Code> = {
    text: {
      column: "text()",
      schema: `line(500)${filled}`,
      input: control("TextField", required),
      shown: row,
      width: "w-44",
      adminKind: "text",
      samples: ['"First"', '"Second"'],
      invalid: '"Two\\nlines"',
    },
    longtext: {
      column: "text()",
      schema: `text(10_000)${filled}`,
      input: control("TextareaField", required),
      shown: `<span className="whitespace-pre-line">{${row}}</span>`,
      adminKind: "longText",
      samples: ['"Some\\nlines"', '"Other\\nlines"'],
      invalid: '"x".repeat(10_001)',
    },
    url: {
      column: "text()",
      schema: "webUrl",
      input: control("TextField", ` type="url" placeholder="https://"${required}`),
      shown: `<a href={${row}} target="_blank" rel="noreferrer" className="link">{${row}}</a>`,
      adminKind: "url",
      samples: ['"https://example.com/a"', '"https://example.com/b"'],
      invalid: '"javascript:alert(1)"',
    },
    integer: {
      column: "integer()",
      schema: "integer",
      input: control("NumberField", required),
      decoder: "number",
      shown: `${row}${optional ? "?" : ""}.toLocaleString("en")`,
      width: "w-28 text-right",
      adminKind: "number",
      samples: ["1", "2"],
      invalid: "1.5",
    },
    money: {
      column: "integer()",
      schema: "integer",
      input: control("MoneyField", ` currency={currency}${required}`),
      decoder: "money",
      shown: `formatMoney(${row}, row.currency)`,
      width: "w-32 text-right",
      adminKind: "money",
      samples: ["1250", "2500"],
      invalid: "12.5",
    },
    date: {
      column: "date()",
      schema: "day",
      input: control("DateField", required),
      shown: `formatDay(${row})`,
      width: "w-32",
      samples: ['"2026-01-31"', '"2026-02-28"'],
      invalid: '"2026-02-30"',
    },
    boolean: {
      column: "boolean()",
      schema: "z.boolean()",
      fallback: "false",
      input: `<CheckboxField ${named} defaultChecked={row?.${key}} />`,
      decoder: "boolean",
      shown: `${row} ? "Yes" : "No"`,
      width: "w-24",
      samples: ["false", "true"],
      invalid: '"maybe"',
    },
    enum: {
      column: `text({ enum: ${choices} })`,
      schema: `z.enum(${choices})`,
      fallback: optional ? undefined : `"${values[0]}"`,
      input: `<SelectField ${named} defaultValue={row?.${key}${optional ? "" : ` ?? "${values[0]}"`}} options={${optional ? `{ "": "None", ...labelled(${choices}) }` : `labelled(${choices})`}} />`,
      shown: `<Badge>{inSentenceCase(${row})}</Badge>`,
      width: "w-32",
      samples: [`"${values[0]}"`, `"${values.at(-1)}"`],
      invalid: '"None of them"',
    },
    ref: {
      column: "uuid()",
      schema: "id",
      input: control(
        "PickerField",
        ` defaultName={row?.${name.camel}Name} source={${feature.many.camel}Path(ctx, "choices?field=${key}")}`,
      ),
      shown: `row.${name.camel}Name`,
      width: "w-44",
      samples: [`await anIdOf(${target?.table}, ctx)`, `await anIdOf(${target?.table}, ctx)`],
      invalid: '"nothing"',
    },
  };
  return types[field.type];
}

export function enumNameOf({ name }: Field, { one }: Feature): string {
  return `${one.camel}${name.pascal}Values`;
}

/** The expression that shows a field of `row`, whether or not it is empty. */
export function shownOf(field: Field, feature: Feature): string {
  const { shown } = codeOf(field, feature);
  return field.optional && !/^row\.\w+($|\?)/.test(shown)
    ? `row.${field.key} !== null && ${shown}`
    : shown;
}
