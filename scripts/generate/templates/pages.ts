import { capitalize } from "@/lib/core/words";
import { codeOf, enumNameOf, shownOf } from "../field-code";
import { type Field, titleOf } from "../fields";
import { each, type Feature, type Files, ifAny, ofType } from "./feature";

export function pageFiles(feature: Feature): Files {
  const { one, many } = feature;
  const folder = `app/(app)/w/[workspace]/${many.kebab}`;
  const loading = (skeleton: string): string =>
    `export { ${skeleton}Skeleton as default } from "@/components/skeletons";\n`;
  const choices = `import { list${one.pascal}Choices } from "@/lib/${many.kebab}/service";
import { workspaceRoute } from "@/lib/web/route";

export const GET = workspaceRoute(async (ctx, { query }) => Response.json({ data: await list${one.pascal}Choices(ctx, query) }));
`;

  return {
    [`${folder}/paths.ts`]: `import { pathsUnder } from "../navigation";\n\nexport const ${many.camel}Path = pathsUnder("${many.kebab}");\n`,
    [`${folder}/actions.ts`]: actions(feature),
    [`${folder}/form.tsx`]: form(feature),
    [`${folder}/page.tsx`]: listPage(feature),
    [`${folder}/loading.tsx`]: loading("List"),
    [`${folder}/new/page.tsx`]: newPage(feature),
    [`${folder}/new/loading.tsx`]: loading("Form"),
    [`${folder}/[id]/page.tsx`]: detailPage(feature),
    [`${folder}/[id]/loading.tsx`]: loading("Detail"),
    [`${folder}/[id]/edit/page.tsx`]: editPage(feature),
    [`${folder}/[id]/edit/loading.tsx`]: loading("Form"),
    ...(ofType(feature, "ref").length > 0 && { [`${folder}/choices/route.ts`]: choices }),
  };
}

/** All that a page might need. `up` leads to the feature's folder. */
function imports(feature: Feature, up: string): string {
  const { one, many, type } = feature;
  return `import { ${
    ofType(feature, "enum")
      .map((field) => enumNameOf(field, feature))
      .join(", ") || many.camel
  } } from "@slipway/db/schema";
import { Pencil, Plus, Table2 } from "lucide-react";
import type { Metadata } from "next";
import Link from "next/link";
import type { ReactNode } from "react";
import { RecordHistory } from "@/components/audit/record-history";
import { DetailList } from "@/components/detail-list";
import { EmptyState } from "@/components/empty-state";
import { DialogForm } from "@/components/form/dialog-form";
import { DateField } from "@/components/form/date-field";
import { CheckboxField, SelectField, TextareaField, TextField } from "@/components/form/fields";
import { Form } from "@/components/form/form";
import { FormButtons } from "@/components/form/form-buttons";
import { MoneyField, NumberField } from "@/components/form/number-fields";
import { PickerField } from "@/components/form/picker-field";
import { type Column, DataTable } from "@/components/list/data-table";
import { SelectFilter } from "@/components/list/filters";
import { Pager } from "@/components/list/pager";
import { SearchBox } from "@/components/list/search-box";
import { PageHeader } from "@/components/page-header";
import { Badge } from "@/components/ui/badge";
import { ButtonLink } from "@/components/ui/button";
import { Time } from "@/components/ui/time";
import type { WorkspaceContext } from "@/lib/core/context";
import { formatMoney } from "@/lib/core/money";
import { authorize, can } from "@/lib/core/permissions";
import { formatDay, inSentenceCase, labelled } from "@/lib/core/words";
import { type ${type}, titleOf } from "@/lib/${many.kebab}/schemas";
import { get${one.pascal}, list${one.pascal}History, list${many.pascal} } from "@/lib/${many.kebab}/service";
import { workspacePage } from "@/lib/web/page";
import { create${one.pascal}Action, delete${one.pascal}Action, update${one.pascal}Action } from "${up}/actions";
import { ${many.camel}Path } from "${up}/paths";`;
}

function actions(feature: Feature): string {
  const { one, many, fields } = feature;
  const decoded = fields.flatMap((field) => {
    const { decoder } = codeOf(field, feature);
    return decoder ? [`${field.key}: "${decoder}"`] : [];
  });
  const One = capitalize(one.words);

  return `"use server";

import { create${one.pascal}, delete${one.pascal}, update${one.pascal} } from "@/lib/${many.kebab}/service";
import { workspaceAction } from "@/lib/web/action";
import { decodeForm } from "@/lib/web/decode-form";
import { ${many.camel}Path } from "./paths";

const types = { ${[...decoded, 'version: "number"'].join(", ")} } as const;

export const create${one.pascal}Action = workspaceAction(async (ctx, form) => {
  const { id } = await create${one.pascal}(ctx, decodeForm(form, types));
  return { notice: "${One} created", redirectTo: ${many.camel}Path(ctx, id) };
});

export const update${one.pascal}Action = workspaceAction(async (ctx, form) => {
  const { id } = await update${one.pascal}(ctx, decodeForm(form, types));
  return { notice: "Changes saved", redirectTo: ${many.camel}Path(ctx, id) };
});

export const delete${one.pascal}Action = workspaceAction(async (ctx, form) => {
  await delete${one.pascal}(ctx, form);
  return { notice: "${One} deleted", redirectTo: ${many.camel}Path(ctx) };
});
`;
}

function form(feature: Feature): string {
  const { one, many, type, fields } = feature;
  return `${imports(feature, ".")}
import { defaultCurrency } from "@slipway/db/schema";

/** Edits \`row\`, or creates one when there is none. */
export function ${one.pascal}Form({ ctx, row }: { ctx: WorkspaceContext; row?: ${type} }): ReactNode {
  ${ifAny(feature, ["money"], "const currency = row?.currency ?? defaultCurrency;")}
  return (
    <Form
      action={row ? update${one.pascal}Action : create${one.pascal}Action}
      hidden={{ workspace: ctx.workspace.slug, id: row?.id, version: row?.version${ifAny(feature, ["money"], ", currency")} }}
      className="grid max-w-2xl gap-5"
    >
      ${each(fields, (field) => codeOf(field, feature).input)}
      <FormButtons submit={row ? "Save changes" : "Create ${one.words}"} cancelHref={${many.camel}Path(ctx, row?.id)} />
    </Form>
  );
}
`;
}

function listPage(feature: Feature): string {
  const { one, many, type, fields } = feature;
  const [Many, title] = [capitalize(many.words), titleOf(fields)];
  const listed = fields
    .filter((field) => field !== title && codeOf(field, feature).width)
    .slice(0, 5);
  const column = (field: Field): string => {
    const from = listed.indexOf(field) < 2 ? "medium" : "wide";
    return `{ header: "${field.label}", cell: (row) => ${shownOf(field, feature)}, className: "${codeOf(field, feature).width}", from: "${from}" },`;
  };
  const filter = (field: Field): string =>
    `<SelectFilter name="${field.key}" label="${field.label}" query={query} options={[["", "${field.label}: any"], ...Object.entries(labelled(${enumNameOf(field, feature)}))]} />`;
  const toolbar = `<div className="mb-4 flex flex-wrap gap-2">
    ${ifAny(feature, ["text", "longtext"], `<SearchBox label="Search ${many.words}" query={query} />`)}${each(ofType(feature, "enum"), filter)}
  </div>`;

  return `${imports(feature, ".")}

export const metadata: Metadata = { title: "${Many}" };

export default workspacePage(async (ctx, { query }) => {
  const { data, nextCursor } = await list${many.pascal}(ctx, query);
  const create = can(ctx, "${one.snake}.create") && (
    <ButtonLink href={${many.camel}Path(ctx, "new")} variant="primary">
      <Plus /> New ${one.words}
    </ButtonLink>
  );
  const nothingYet = (
    <EmptyState icon={Table2} title="No ${many.words} yet" description="Add the first one. Every change to it is kept in its history.">
      {create}
    </EmptyState>
  );

  return (
    <>
      <PageHeader title="${Many}" description="The ${many.words} of this workspace.">{create}</PageHeader>${ifAny(feature, ["text", "longtext", "enum"], toolbar)}
      <DataTable label="${Many}" columns={columnsFor(ctx)} rows={data} empty={Object.values(query).some(Boolean) ? undefined : nothingYet} />
      <Pager query={query} nextCursor={nextCursor} />
    </>
  );
});

function columnsFor(ctx: WorkspaceContext): Column<${type}>[] {
  return [
    {
      header: "${title?.label ?? capitalize(one.words)}",
      cell: (row) => <Link href={${many.camel}Path(ctx, row.id)} prefetch={false} className="py-1 font-medium hover:underline">{titleOf(row)}</Link>,
    },
    ${each(listed, column)}
  ];
}
`;
}

function newPage(feature: Feature): string {
  const { one, many } = feature;
  return `${imports(feature, "..")}
import { ${one.pascal}Form } from "../form";

export const metadata: Metadata = { title: "New ${one.words}" };

export default workspacePage(async (ctx) => {
  authorize(ctx, "${one.snake}.create");
  return (
    <>
      <PageHeader title="New ${one.words}" back={{ href: ${many.camel}Path(ctx), label: "${capitalize(many.words)}" }} />
      <${one.pascal}Form ctx={ctx} />
    </>
  );
});
`;
}

function detailPage(feature: Feature): string {
  const { one, many, fields } = feature;
  const details = fields.filter((field) => field !== titleOf(fields));
  return `${imports(feature, "..")}

export const metadata: Metadata = { title: "${capitalize(one.words)}" };

export default workspacePage(async (ctx, { params: { id }, query }) => {
  const [row, history] = await Promise.all([get${one.pascal}(ctx, { id }), list${one.pascal}History(ctx, { ...query, id })]);
  const details = {
    ${each(details, (field) => `"${field.label}": ${shownOf(field, feature)},`)}
    "Created at": <Time value={row.createdAt} format="dateTime" />,
  };

  return (
    <>
      <PageHeader title={titleOf(row)} back={{ href: ${many.camel}Path(ctx), label: "${capitalize(many.words)}" }}>
        {can(ctx, "${one.snake}.delete", row) && (
          <DialogForm action={delete${one.pascal}Action} hidden={{ workspace: ctx.workspace.slug, id }} trigger="Delete" title={\`Delete “\${titleOf(row)}”?\`} description="This cannot be undone." submit="Delete" danger />
        )}
        {can(ctx, "${one.snake}.update", row) && (
          <ButtonLink href={${many.camel}Path(ctx, row.id, "edit")} variant="primary">
            <Pencil /> Edit
          </ButtonLink>
        )}
      </PageHeader>
      <DetailList wide details={details} />
      <RecordHistory noun="${one.words}" history={history} query={query} />
    </>
  );
});
`;
}

function editPage(feature: Feature): string {
  const { one, many } = feature;
  return `${imports(feature, "../..")}
import { ${one.pascal}Form } from "../../form";

export const metadata: Metadata = { title: "Edit ${one.words}" };

export default workspacePage(async (ctx, { params }) => {
  const row = await get${one.pascal}(ctx, params);
  // The service would refuse the save. This spares the user from typing first.
  authorize(ctx, "${one.snake}.update", row);
  return (
    <>
      <PageHeader title="Edit ${one.words}" back={{ href: ${many.camel}Path(ctx, row.id), label: titleOf(row) }} />
      <${one.pascal}Form ctx={ctx} row={row} />
    </>
  );
});
`;
}
