import { notFound } from "next/navigation";
import { authorize } from "@/lib/core/permissions";
import { resourcePage } from "../resource-page";
import { RowForm } from "../row-form";

export { resourceMetadata as generateMetadata } from "../resource-page";

export default resourcePage(async (ctx, resource) => {
  authorize(ctx, resource.permissions.write);
  if (!resource.create) notFound();
  return <RowForm resource={resource} />;
});
