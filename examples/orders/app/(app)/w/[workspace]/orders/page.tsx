import { ShoppingCart } from "lucide-react";
import type { Metadata } from "next";
import type { ReactNode } from "react";
import { EmptyState } from "@/components/empty-state";
import { ActionButton } from "@/components/form/action-button";
import { DialogForm } from "@/components/form/dialog-form";
import { NumberField } from "@/components/form/number-fields";
import { Pager } from "@/components/list/pager";
import { PageHeader } from "@/components/page-header";
import { PanelRow } from "@/components/panel";
import { Badge } from "@/components/ui/badge";
import { ButtonLink } from "@/components/ui/button";
import { Card } from "@/components/ui/card";
import type { WorkspaceContext } from "@/lib/core/context";
import { formatMoney } from "@/lib/core/money";
import { can } from "@/lib/core/permissions";
import { capitalize } from "@/lib/core/words";
import { type Order, titleOf, totalOf } from "@/lib/orders/schemas";
import { listOrders } from "@/lib/orders/service";
import { listProducts } from "@/lib/products/service";
import { workspacePage } from "@/lib/web/page";
import { productsPath } from "../products/paths";
import { closeOrderAction, placeOrderAction } from "./actions";

export const metadata: Metadata = { title: "Orders" };

const tones = { pending: "warning", completed: "success", cancelled: "neutral" } as const;

export default workspacePage(async (ctx, { query }) => {
  const [orders, products] = await Promise.all([
    listOrders(ctx, query),
    listProducts(ctx, { limit: 100 }),
  ]);
  return (
    <>
      <PageHeader
        title="Orders"
        description="An order takes its stock at once, and gives it back if it is cancelled."
      >
        {products.data.length > 0 && (
          <DialogForm
            action={placeOrderAction}
            hidden={{ workspace: ctx.workspace.slug }}
            trigger="New order"
            triggerVariant="primary"
            title="New order"
            description="How many of each?"
            submit="Place the order"
          >
            {products.data.map(({ id, name, price, currency, stock }) => (
              <NumberField
                key={id}
                name={id}
                label={name}
                hint={`${formatMoney(price, currency)}, ${stock} in stock`}
              />
            ))}
          </DialogForm>
        )}
      </PageHeader>
      <Card className="divide-y">
        {orders.data.map((order) => (
          <OrderRow key={order.id} ctx={ctx} order={order} />
        ))}
        {orders.data.length === 0 && (
          <EmptyState
            icon={ShoppingCart}
            title="No orders yet"
            description="An order needs a product that is in stock."
          >
            <ButtonLink href={productsPath(ctx)}>See the products</ButtonLink>
          </EmptyState>
        )}
      </Card>
      <Pager query={query} nextCursor={orders.nextCursor} />
    </>
  );
});

function OrderRow({ ctx, order }: { ctx: WorkspaceContext; order: Order }): ReactNode {
  const hidden = { workspace: ctx.workspace.slug, id: order.id };
  const isPending = order.status === "pending";
  return (
    <PanelRow
      title={
        <>
          {titleOf(order)}, {formatMoney(totalOf(order), order.currency)}{" "}
          <Badge tone={tones[order.status]}>{capitalize(order.status)}</Badge>
        </>
      }
      description={order.lines.map(({ quantity, name }) => `${quantity} × ${name}`).join(", ")}
    >
      {isPending && can(ctx, "order.cancel", order) && (
        <DialogForm
          action={closeOrderAction}
          hidden={{ ...hidden, status: "cancelled" }}
          trigger="Cancel"
          title={`Cancel ${titleOf(order)}?`}
          description="Its products go back into stock."
          submit="Cancel the order"
          danger
        />
      )}
      {isPending && can(ctx, "order.complete") && (
        <ActionButton action={closeOrderAction} hidden={{ ...hidden, status: "completed" }}>
          Complete
        </ActionButton>
      )}
    </PanelRow>
  );
}
