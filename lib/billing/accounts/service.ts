import type { Transaction } from "@slipway/db";
import type { PaymentAccountRow } from "@slipway/db/schema";
import type { MemberContext } from "@/lib/core/context";
import { inTransaction } from "@/lib/core/transaction";
import { enqueue } from "@/lib/jobs/enqueue";
import type { PaymentProvider } from "../provider";
import { syncAccount } from "../sync/service";
import * as accounts from "./repository";

/** The workspace's customer at this provider, made if need be. Committed apart from what it is wanted for. */
export function ensureAccount(
  ctx: MemberContext,
  provider: PaymentProvider,
): Promise<PaymentAccountRow> {
  const { id: workspaceId, name } = ctx.workspace;
  return inTransaction(ctx, async (tx) => {
    await accounts.holdOpening(tx, workspaceId);
    const existing = await accounts.find(tx, provider.name, { workspaceId });
    if (existing && (await provider.updateCustomer(existing.customerId, { name }))) return existing;
    // Someone has deleted that customer at the provider, which also cancels what they had.
    if (existing) {
      await syncAccount(tx, provider, existing.id);
      await accounts.close(tx, existing.id);
    }

    const customerId = await provider.createCustomer(workspaceId, existing?.id ?? workspaceId);
    await provider.updateCustomer(customerId, { name, email: ctx.actor.email });
    return accounts.insert(tx, { workspaceId, provider: provider.name, customerId });
  });
}

/**
 * Call it in the transaction that deletes a workspace, just before. The job finds an account with no
 * workspace and cancels what it has, however long the provider is down.
 */
export async function stopBilling(tx: Transaction, workspaceId: string): Promise<void> {
  for (const { id } of await accounts.listOf(tx, workspaceId))
    await enqueue(tx, "payments.sync", { accountId: id });
}
