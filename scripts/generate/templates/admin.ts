import { kindByName } from "@/lib/admin/kit/fields";
import { codeOf } from "../field-code";
import { titleOf } from "../fields";
import { type Feature, type Files, ofType } from "./feature";

/** `options` are those of `defineResource`, as data. */
export function adminFile(table: string, name: string, options: Record<string, unknown>): string {
  const given = Object.entries(options).filter(
    ([, value]) => value !== undefined && !/^(\[\]|\{\})$/.test(JSON.stringify(value)),
  );
  return `import { ${table} } from "@slipway/db/schema";
import { defineResource } from "@/lib/admin/kit/define";

export const ${name} = defineResource({
  table: ${table},
  ${given.map(([option, value]) => `${option}: ${JSON.stringify(value)},`).join("\n")}
});
`;
}

export function adminFiles(feature: Feature): Files {
  const { one, many, fields } = feature;
  const keys = (some: typeof fields): string[] => some.map(({ key }) => key);
  const title = titleOf(fields);
  const short = fields.filter((field) => field !== title && codeOf(field, feature).width);
  const kinds = fields.map(
    (field) => [field.key, { kind: codeOf(field, feature).adminKind }] as const,
  );

  const resource = adminFile(many.camel, `${many.camel}Admin`, {
    noun: many.words === `${one.words}s` ? undefined : one.words,
    fields: [
      ...keys(fields),
      ...(ofType(feature, "money").length > 0 ? ["currency"] : []),
      "workspaceId",
      "createdAt",
    ],
    overrides: Object.fromEntries(
      kinds.filter(([key, { kind }]) => kind && !isInferred(key, kind)),
    ),
    list: [title?.key ?? "createdAt", "workspaceId", ...keys(short).slice(0, 3)],
    title: title && title !== ofType(feature, "text")[0] ? title.key : undefined,
    search: keys(ofType(feature, "text")),
    filters: ["workspaceId", ...keys(ofType(feature, "enum", "boolean"))],
    sort: ["-createdAt"],
    edit: true,
    delete: true,
  });
  return { [`lib/${many.kebab}/admin.ts`]: resource };
}

function isInferred(key: string, kind: string): boolean {
  return kindByName(key, ["money", "number"].includes(kind)) === kind;
}
