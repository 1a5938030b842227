import { capitalize } from "@/lib/core/words";
import { codeOf, enumNameOf } from "../field-code";
import { type Field, titleOf } from "../fields";
import { each, type Feature, type Files, ifAny, ofType, targetsOf } from "./feature";

export function libFiles(feature: Feature): Files {
  const folder = `lib/${feature.many.kebab}`;
  return {
    [`${folder}/schemas.ts`]: schemas(feature),
    [`${folder}/repository.ts`]: repository(feature),
    [`${folder}/service.ts`]: service(feature),
  };
}

function schemas(feature: Feature): string {
  const { one, many, type, fields } = feature;
  const [enums, refs, title] = [ofType(feature, "enum"), ofType(feature, "ref"), titleOf(fields)];
  const byId = `\`${capitalize(one.words)} \${row.id.slice(0, 8)}\``;

  const schema = (field: Field): string => {
    const { schema, fallback } = codeOf(field, feature);
    return `${field.key}: ${field.optional ? `clearable(${schema})` : schema}${fallback ? ".optional()" : ""},`;
  };
  const audited = ({ key, type, optional }: Field): string =>
    type === "money"
      ? `${key}: ${optional ? `row.${key} === null ? null : ` : ""}formatMoney(row.${key}, row.currency),`
      : `${key}: row.${key},`;

  return `import { ${enums.map((field) => `${enumNameOf(field, feature)}, `).join("")}type FieldValue, type ${one.pascal}Row } from "@slipway/db/schema";
import { z } from "zod";
import { clearable, currency, day, id, integer, line, text, version, webUrl } from "@/lib/core/fields";
import { formatMoney } from "@/lib/core/money";
import { creationKey, pageFields } from "@/lib/core/pagination";

export type ${type} = ${one.pascal}Row${ifAny(feature, ["ref"], ` & { ${each(refs, ({ name }) => `${name.camel}Name: string | null;`)} }`)};

// Strict, so that a misspelt field is an error and not a silent loss.
export const create${one.pascal}Schema = z.strictObject({
  ${each(fields, schema)}${ifAny(feature, ["money"], "currency: currency.optional(),")}
});

export const update${one.pascal}Schema = create${one.pascal}Schema.partial().extend({ id, version: version.optional() });

export const list${many.pascal}Schema = z.object({
  ${ifAny(feature, ["text", "longtext"], "q: clearable(line(200)),")}${each(enums, (field) => `${field.key}: clearable(z.enum(${enumNameOf(field, feature)})),`)}
  ...pageFields(creationKey),
});
export type ${one.pascal}Query = z.output<typeof list${many.pascal}Schema>;

export function titleOf(row: ${type}): string {
  return ${title ? `row.${title.key}${title.optional ? ` ?? ${byId}` : ""}` : byId};
}

/** What its history keeps. An edit that changes none of this is no edit. */
export function auditedValues(row: ${type}): Record<string, FieldValue> {
  return {
    ${each(fields, audited)}${ifAny(feature, ["money"], "currency: row.currency,")}
  };
}
`;
}

function repository(feature: Feature): string {
  const { one, many, type } = feature;
  const [table, refs] = [many.camel, ofType(feature, "ref")];
  const searched = ofType(feature, "text", "longtext").map(({ key }) => `${table}.${key}`);
  const columns = ifAny(feature, ["ref"], "columns");

  return `import type { Handle } from "@slipway/db";
import { ${[table, ...targetsOf(feature).map((target) => target.table)].join(", ")}, type New${one.pascal}Row } from "@slipway/db/schema";
import { and, eq, getTableColumns, type SQL, sql } from "drizzle-orm";
import { matching, nameOf } from "@/lib/core/lookup";
import { newestFirst, type Page } from "@/lib/core/pagination";
import { only } from "@/lib/core/rows";
import type { ${type}, ${one.pascal}Query } from "./schemas";

${ifAny(
  feature,
  ["ref"],
  `/** For each reference, the column that names the rows that it can point at. */
export const lookups = { ${each(refs, ({ key, target }) => `${key}: ${target?.table}.${target?.namedBy},`)} };

const columns = {
  ...getTableColumns(${table}),
  ${each(refs, ({ key, name }) => `${name.camel}Name: nameOf(lookups.${key}, ${table}.${key}),`)}
};`,
)}

export function list(db: Handle, workspaceId: string, query: ${one.pascal}Query): Promise<Page<${type}>> {
  const filter = and(
    eq(${table}.workspaceId, workspaceId),${ifAny(feature, ["text", "longtext"], `matching(${table}.id, [${searched.join(", ")}], query.q),`)}
    ${each(ofType(feature, "enum"), ({ key }) => `query.${key} ? eq(${table}.${key}, query.${key}) : undefined,`)}
  );
  return newestFirst(db.select(${columns}).from(${table}), ${table}, filter, query);
}

/** With \`lock\`, nobody else can change it until the transaction ends. */
export async function find(db: Handle, workspaceId: string, id: string, lock = false): Promise<${type} | undefined> {
  const query = db.select(${columns}).from(${table}).where(isRow(workspaceId, id));
  const [row] = await (lock ? query.for("no key update") : query);
  return row;
}

export async function insert(db: Handle, workspaceId: string, values: Omit<New${one.pascal}Row, "workspaceId">): Promise<${type}> {
  return only(await db.insert(${table}).values({ ...values, workspaceId }).returning(${columns}));
}

export async function update(db: Handle, workspaceId: string, id: string, patch: Partial<New${one.pascal}Row>): Promise<${type}> {
  const values = { ...patch, version: sql\`\${${table}.version} + 1\` };
  return only(await db.update(${table}).set(values).where(isRow(workspaceId, id)).returning(${columns}));
}

export async function remove(db: Handle, workspaceId: string, id: string): Promise<void> {
  await db.delete(${table}).where(isRow(workspaceId, id));
}

function isRow(workspaceId: string, id: string): SQL | undefined {
  return and(eq(${table}.workspaceId, workspaceId), eq(${table}.id, id));
}
`;
}

function service(feature: Feature): string {
  const { one, many, type } = feature;
  const [rows, it] = [many.camel, one.snake];

  return `import type { Transaction } from "@slipway/db";
import { differences, isEmpty } from "@/lib/audit/changes";
import * as audit from "@/lib/audit/repository";
import { type AuditEntry, recordHistorySchema } from "@/lib/audit/schemas";
import { userIdOf, type WorkspaceContext } from "@/lib/core/context";
import { notFoundError } from "@/lib/core/errors";
import { byId } from "@/lib/core/fields";
import { parse } from "@/lib/core/input";
import { type Choice, lookUp } from "@/lib/core/lookup";
import type { Page } from "@/lib/core/pagination";
import { applyPatch, requireVersion } from "@/lib/core/patch";
import { authorize } from "@/lib/core/permissions";
import { inWorkspace } from "@/lib/core/transaction";
import * as ${rows} from "./repository";
import { auditedValues, create${one.pascal}Schema, type ${type}, list${many.pascal}Schema, titleOf, update${one.pascal}Schema } from "./schemas";

export async function list${many.pascal}(ctx: WorkspaceContext, input: unknown): Promise<Page<${type}>> {
  authorize(ctx, "${it}.read");
  const query = parse(list${many.pascal}Schema, input);
  return inWorkspace(ctx, (tx) => ${rows}.list(tx, ctx.workspace.id, query));
}

export async function get${one.pascal}(ctx: WorkspaceContext, input: unknown): Promise<${type}> {
  authorize(ctx, "${it}.read");
  const { id } = parse(byId, input);
  return inWorkspace(ctx, (tx) => find(tx, ctx, id));
}

export async function list${one.pascal}History(ctx: WorkspaceContext, input: unknown): Promise<Page<AuditEntry>> {
  authorize(ctx, "${it}.read");
  const query = parse(recordHistorySchema, input);
  return inWorkspace(ctx, (tx) => audit.listOfRecord(tx, ctx.workspace.id, "${it}", query));
}

${ifAny(
  feature,
  ["ref"],
  `export async function list${one.pascal}Choices(ctx: WorkspaceContext, input: unknown): Promise<Choice[]> {
  authorize(ctx, "${it}.create");
  return inWorkspace(ctx, (tx) => lookUp(tx, ctx.workspace.id, ${rows}.lookups, input));
}`,
)}

export async function create${one.pascal}(ctx: WorkspaceContext, input: unknown): Promise<${type}> {
  authorize(ctx, "${it}.create");
  const values = parse(create${one.pascal}Schema, input);
  return inWorkspace(ctx, async (tx) => {
    const row = await ${rows}.insert(tx, ctx.workspace.id, { ...values, createdBy: userIdOf(ctx) });
    const changes = differences(null, auditedValues(row));
    await audit.record(tx, ctx, { action: "${it}.created", entity: entityOf(row), changes });
    return row;
  });
}

export async function update${one.pascal}(ctx: WorkspaceContext, input: unknown): Promise<${type}> {
  const { id, version, ...patch } = parse(update${one.pascal}Schema, input);
  return inWorkspace(ctx, async (tx) => {
    const before = await find(tx, ctx, id, true);
    authorize(ctx, "${it}.update", before);
    requireVersion(before, version, "${one.words}");
    const changes = differences(auditedValues(before), auditedValues(applyPatch(before, patch)));
    if (isEmpty(changes)) return before;

    const row = await ${rows}.update(tx, ctx.workspace.id, id, patch);
    await audit.record(tx, ctx, { action: "${it}.updated", entity: entityOf(row), changes });
    return row;
  });
}

export async function delete${one.pascal}(ctx: WorkspaceContext, input: unknown): Promise<void> {
  const { id } = parse(byId, input);
  await inWorkspace(ctx, async (tx) => {
    const row = await find(tx, ctx, id, true);
    authorize(ctx, "${it}.delete", row);
    await ${rows}.remove(tx, ctx.workspace.id, id);
    await audit.record(tx, ctx, { action: "${it}.deleted", entity: entityOf(row) });
  });
}

async function find(tx: Transaction, ctx: WorkspaceContext, id: string, lock = false): Promise<${type}> {
  const row = await ${rows}.find(tx, ctx.workspace.id, id, lock);
  if (!row) throw notFoundError("${one.words}");
  return row;
}

function entityOf(row: ${type}): { id: string; name: string } {
  return { id: row.id, name: titleOf(row) };
}
`;
}
