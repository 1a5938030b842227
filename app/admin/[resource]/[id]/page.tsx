import { Pencil } from "lucide-react";
import { RecordHistory } from "@/components/audit/record-history";
import { DetailList } from "@/components/detail-list";
import { PageHeader } from "@/components/page-header";
import { ButtonLink } from "@/components/ui/button";
import { getRow, listRowHistory } from "@/lib/admin/kit/read-service";
import { can } from "@/lib/core/permissions";
import { actionSpecs } from "../input-specs";
import { resourcePath } from "../paths";
import { resourcePage } from "../resource-page";
import { ActionButtons } from "../row-actions";
import { richValue } from "../value";
import { relatedSections } from "./related";

export { resourceMetadata as generateMetadata } from "../resource-page";

export default resourcePage(async (ctx, resource, { id, query }) => {
  const row = await getRow(ctx, resource, id);
  const [history, related] = await Promise.all([
    listRowHistory(ctx, resource, row, { limit: 10, ...query }),
    relatedSections(ctx, resource, row),
  ]);
  const details = resource.fields.map((field) => [
    field.label,
    richValue(resource, field, row, true),
  ]);
  const isWritable = resource.create || resource.edit || resource.actions.length > 0;

  return (
    <>
      <PageHeader title={row.title} back={{ href: resourcePath(resource), label: resource.label }}>
        {can(ctx, resource.permissions.write) && (
          <>
            <ActionButtons
              resource={resource.slug}
              actions={actionSpecs(resource, row)}
              rows={[{ id: row.id, version: row.version, title: row.title }]}
              fromDetail
            />
            {(resource.edit || resource.ownEditor) && (
              <ButtonLink href={resourcePath(resource, row.id, "edit")} variant="primary">
                <Pencil /> Edit
              </ButtonLink>
            )}
          </>
        )}
      </PageHeader>
      <div className="grid gap-8">
        <DetailList wide details={{ ...Object.fromEntries(details), ID: row.id }} />
        {related}
      </div>
      {(isWritable || history.data.length > 0) && (
        <RecordHistory noun={resource.noun} history={history} query={query} />
      )}
    </>
  );
});
