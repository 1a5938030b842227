import { ArchiveRestore, Pencil, Trash2 } from "lucide-react";
import type { Metadata } from "next";
import type { ReactNode } from "react";
import { History } from "@/components/audit/history";
import { ActionButton } from "@/components/form/action-button";
import { Pager } from "@/components/list/pager";
import { PageHeader } from "@/components/page-header";
import { Section } from "@/components/section";
import { Alert } from "@/components/ui/alert";
import { ButtonLink } from "@/components/ui/button";
import { Time } from "@/components/ui/time";
import type { WorkspaceContext } from "@/lib/core/context";
import { can } from "@/lib/core/permissions";
import type { Item } from "@/lib/items/schemas";
import { getItem, listItemHistory } from "@/lib/items/service";
import { workspacePage } from "@/lib/web/page";
import { restoreItemAction, trashItemAction } from "../actions";
import { itemsPath } from "../paths";
import { ItemDetails } from "./item-details";

export const metadata: Metadata = { title: "Item" };

export default workspacePage(async (ctx, { params, query }) => {
  const [item, history] = await Promise.all([
    getItem(ctx, { id: params.id }),
    listItemHistory(ctx, { ...query, id: params.id }),
  ]);

  return (
    <>
      <PageHeader title={item.name} back={{ href: itemsPath(ctx), label: "Items" }}>
        <ItemActions ctx={ctx} item={item} />
      </PageHeader>
      {item.trashedAt && (
        <Alert tone="warning" className="mb-6">
          This item has been in the trash since <Time value={item.trashedAt} format="dateTime" />.
        </Alert>
      )}
      <div className="grid items-start gap-8 lg:grid-cols-[1fr_18rem] lg:grid-rows-[auto_1fr]">
        <Section title="Description">
          <p
            className={
              item.description
                ? "leading-relaxed whitespace-pre-line wrap-anywhere"
                : "text-muted-foreground"
            }
          >
            {item.description ?? "There is no description yet."}
          </p>
        </Section>
        <div className="min-w-0 lg:row-span-2">
          <ItemDetails ctx={ctx} item={item} />
        </div>
        <Section title="History">
          <History entries={history.data} subject={() => "this item"} showChanges />
          <Pager query={query} nextCursor={history.nextCursor} />
        </Section>
      </div>
    </>
  );
});

function ItemActions({ ctx, item }: { ctx: WorkspaceContext; item: Item }): ReactNode {
  const {
    action,
    permission,
    icon: Icon,
    label,
  } = item.trashedAt
    ? ({
        action: restoreItemAction,
        permission: "item.restore",
        icon: ArchiveRestore,
        label: "Restore",
      } as const)
    : ({
        action: trashItemAction,
        permission: "item.trash",
        icon: Trash2,
        label: "Move to trash",
      } as const);

  return (
    <>
      {!item.trashedAt && can(ctx, "item.update", item) && (
        <ButtonLink href={itemsPath(ctx, item.id, "edit")}>
          <Pencil /> Edit
        </ButtonLink>
      )}
      {can(ctx, permission, item) && (
        // One form for both, so that the keyboard's focus stays on the button that undoes it.
        <ActionButton action={action} hidden={{ workspace: ctx.workspace.slug, id: item.id }}>
          <Icon /> {label}
        </ActionButton>
      )}
    </>
  );
}
