import { codeOf, enumNameOf } from "../field-code";
import type { Field } from "../fields";
import { each, type Feature, type Files, ifAny, ofType, targetsOf } from "./feature";

export function tableFiles(feature: Feature): Files {
  const { one, many, fields } = feature;
  const enums = ofType(feature, "enum");

  const column = (field: Field): string => {
    const { column, fallback } = codeOf(field, feature);
    return `${field.key}: ${column}${field.optional ? "" : ".notNull()"}${fallback ? `.default(${fallback})` : ""},`;
  };
  const reference = ({ key, name, target }: Field): string => {
    const other = target?.module ? target.table : "table";
    return `foreignKey({
      name: "${many.snake}_${name.snake}_fk",
      columns: [table.workspaceId, table.${key}],
      foreignColumns: [${other}.workspaceId, ${other}.id],
    }),
    index("${many.snake}_${name.snake}_id_idx").on(table.workspaceId, table.${key}),`;
  };

  const table = `import { boolean, check, date, foreignKey, index, integer, pgTable, text, unique, uuid } from "drizzle-orm/pg-core";
import { workspacePolicy } from "../tenancy";
import { createdBy } from "./auth";
import { currency, id, isOneOf, timestamps, version } from "./columns";
import { workspaceId } from "./workspaces";
${each(targetsOf(feature), ({ table, module }) => `import { ${table} } from ".${module}";`)}

${each(enums, (field) => `export const ${enumNameOf(field, feature)} = ${JSON.stringify(field.values)} as const;`)}

export const ${many.camel} = pgTable(
  "${many.snake}",
  {
    id: id(),
    workspaceId: workspaceId(),
    ${each(fields, column)}${ifAny(feature, ["money"], "currency: currency(),")}
    version: version(),
    createdBy: createdBy(),
    ...timestamps(),
  },
  (table) => [
    unique("${many.snake}_workspace_id_id_key").on(table.workspaceId, table.id),${each(enums, (field) => `check("${many.snake}_${field.name.snake}_check", isOneOf(table.${field.key}, ${enumNameOf(field, feature)})),`)}${each(ofType(feature, "ref"), reference)}
    index("${many.snake}_list_idx").on(table.workspaceId, table.createdAt, table.id),
    index("${many.snake}_created_at_idx").on(table.createdAt, table.id),
    index("${many.snake}_created_by_idx").on(table.createdBy),
    workspacePolicy(table.workspaceId),
  ],
);

export type ${one.pascal}Row = typeof ${many.camel}.$inferSelect;
export type New${one.pascal}Row = typeof ${many.camel}.$inferInsert;
`;
  return { [`db/schema/${many.kebab}.ts`]: table };
}
