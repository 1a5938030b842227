import { notFound } from "next/navigation";
import { getRow } from "@/lib/admin/kit/read-service";
import { authorize } from "@/lib/core/permissions";
import { resourcePage } from "../../resource-page";
import { RowForm } from "../../row-form";

export { resourceMetadata as generateMetadata } from "../../resource-page";

export default resourcePage(async (ctx, resource, { id }) => {
  authorize(ctx, resource.permissions.write);
  if (!resource.edit) notFound();
  return <RowForm resource={resource} row={await getRow(ctx, resource, id)} />;
});
