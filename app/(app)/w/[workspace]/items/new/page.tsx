import type { Metadata } from "next";
import { PageHeader } from "@/components/page-header";
import { listLabels } from "@/lib/labels/service";
import { workspacePage } from "@/lib/web/page";
import { ItemForm } from "../item-form";
import { itemsPath } from "../paths";

export const metadata: Metadata = { title: "New item" };

export default workspacePage(async (ctx) => (
  <>
    <PageHeader title="New item" back={{ href: itemsPath(ctx), label: "Items" }} />
    <ItemForm ctx={ctx} labels={await listLabels(ctx)} />
  </>
));
