import { mostErrorsReported } from "@/lib/core/input";
import { codeOf } from "../field-code";
import { each, type Feature, type Files, ifAny, ofType, targetsOf } from "./feature";

export function testFiles(feature: Feature): Files {
  const { one, many, fields } = feature;
  const [create, update, remove, get, list] = [
    ...["create", "update", "delete", "get"].map((verb) => verb + one.pascal),
    `list${many.pascal}`,
  ];
  const values = (which: 0 | 1): string =>
    each(fields, (field) => `${field.key}: ${codeOf(field, feature).samples[which]},`);
  const [wait, ctx] = [ifAny(feature, ["ref"], "await "), ifAny(feature, ["ref"], "ctx")];
  const maker = `${ifAny(feature, ["ref"], "async ")}(${ctx}) =>`;

  const access = `import { recordAccess } from "../record-access";

export default recordAccess("${many.kebab}", "${one.pascal}"${ifAny(feature, ["ref"], ", { choices: true }")});
`;

  const integration = `import { ${[many.camel, ...targetsOf(feature).map(({ table }) => table)].join(", ")} } from "@slipway/db/schema";
import { expect, test } from "vitest";
import { inWorkspace } from "@/lib/core/transaction";
import { ${create}, ${remove}, ${get}, ${list}, list${one.pascal}Choices, list${one.pascal}History, ${update} } from "@/lib/${many.kebab}/service";
import { aMemberOf, auditOf, aWorkspace, failureOf } from "../support/fixtures";
import { anIdOf } from "../support/rows";

const someValues = ${maker} ({
${values(0)}
});

const otherValues = ${maker} ({
${values(1)}
});

const codeOf = async (attempt) => (await failureOf(attempt)).code;

test("it is created, edited and deleted, with an audit entry each time", async () => {
  const ctx = await aWorkspace();
  const [first, second] = [${wait}someValues(${ctx}), ${wait}otherValues(${ctx})];
  const { id, version } = await ${create}(ctx, first);
  expect((await ${list}(ctx, {})).data[0]).toMatchObject({ ...first, id });

  expect(await ${update}(ctx, { ...first, id })).toMatchObject({ version });
  await ${update}(ctx, { ...second, id, version });
  expect(await codeOf(${update}(ctx, { ...first, id, version }))).toBe("conflict");
  expect(await ${get}(ctx, { id })).toMatchObject(second);

  await ${remove}(ctx, { id });
  expect(await codeOf(${get}(ctx, { id }))).toBe("not_found");
  expect((await auditOf(id)).map(({ action }) => action)).toEqual(["${one.snake}.created", "${one.snake}.updated", "${one.snake}.deleted"]);
});

test("each wrong field is named", async () => {
  const wrong = {
    ${each(fields.slice(0, mostErrorsReported), (field) => `${field.key}: ${codeOf(field, feature).invalid},`)}
  };
  const { fields } = await failureOf(${create}(await aWorkspace(), wrong));
  expect(Object.keys(fields)).toEqual(Object.keys(wrong));
});

test("a member changes only their own, and a read key nothing", async () => {
  const ctx = await aWorkspace();
  const member = await aMemberOf(ctx);
  const key = { ...ctx, actor: { ...ctx.actor, type: "api_key", scope: "read" } };
  const { id } = await ${create}(ctx, ${wait}someValues(${ctx}));

  expect(await codeOf(${create}(key, ${wait}someValues(${ctx})))).toBe("forbidden");
  for (const caller of [member, key]) {
    expect(await ${get}(caller, { id })).toMatchObject({ id });
    for (const step of [${update}, ${remove}]) expect(await codeOf(step(caller, { id }))).toBe("forbidden");
  }
  await ${remove}(member, await ${create}(member, ${wait}someValues(${ctx})));
});

test("another workspace cannot reach it, even with a query that has no filter", async () => {
  const [ctx, other] = [await aWorkspace(), await aWorkspace()];
  const { id } = await ${create}(ctx, ${wait}someValues(${ctx}));

  for (const step of [${get}, ${update}, ${remove}]) expect(await codeOf(step(other, { id }))).toBe("not_found");
  expect((await ${list}(other, {})).data).toEqual([]);
  expect((await list${one.pascal}History(other, { id })).data).toEqual([]);
  expect(await inWorkspace(other, (tx) => tx.$count(${many.camel}))).toBe(0);${each(
    ofType(feature, "ref").slice(0, 1),
    ({ key }) => `
  expect(await list${one.pascal}Choices(other, { field: "${key}" })).toEqual([]);
  expect(await codeOf(${create}(other, await someValues(ctx)))).toBe("conflict");`,
  )}
});
`;
  return {
    [`tests/integration/${many.kebab}.test.ts`]: integration,
    [`tests/support/access/${many.kebab}.ts`]: access,
  };
}
