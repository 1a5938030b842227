import type Stripe from "stripe";
import type { PaymentProvider } from "../provider";
import { ensurePortal, syncCatalogue } from "./catalogue";
import { closeCheckouts, openCheckout } from "./checkout";
import { connect, ifMissing, inOurWords, type StripeSettings } from "./client";
import { meteredMetrics, reportUsage } from "./meters";
import { fetchState } from "./state";
import { cancel, changePlan, previewChange, resume } from "./subscription";
import { readEvent } from "./webhook";

export function stripeProvider(settings: StripeSettings): PaymentProvider {
  const stripe = connect(settings);
  const bound =
    <Args extends unknown[], Answer>(call: (client: Stripe, ...args: Args) => Promise<Answer>) =>
    (...args: Args): Promise<Answer> =>
      call(stripe, ...args).catch((error: unknown) => Promise.reject(inOurWords(error)));

  // In live mode, a customer that Stripe has never heard of means a wrong key, and must end nothing.
  const ifDeleted =
    (id: string) =>
    async (error: unknown): Promise<undefined> => {
      ifMissing(error);
      const customer = await stripe.customers.retrieve(id).catch(ifMissing);
      if (customer ? customer.deleted : !settings.key.includes("_live_")) return undefined;
      throw error;
    };

  return {
    name: settings.name,
    syncCatalogue: bound(syncCatalogue),
    createCustomer: bound(createCustomer),
    updateCustomer: bound(async (client, id: string, details: Stripe.CustomerUpdateParams) =>
      Boolean(await client.customers.update(id, details).catch(ifDeleted(id))),
    ),
    fetchState: bound((client, id: string) => fetchState(client, id).catch(ifDeleted(id))),
    openCheckout: bound(openCheckout),
    closeCheckouts: bound(closeCheckouts),
    openPortal: bound(openPortal),
    linksToInvoice: bound(linksToInvoice),
    previewChange: bound(previewChange),
    changePlan: bound(changePlan),
    cancel: bound(cancel),
    resume: bound(resume),
    meteredMetrics: bound(meteredMetrics),
    reportUsage: bound(reportUsage),
    readEvent: (body, headers) => readEvent(stripe, settings.webhookSecret, body, headers),
  };
}

// Without its name, which may change: a repeated key must come with the same parameters.
async function createCustomer(stripe: Stripe, workspaceId: string, key: string): Promise<string> {
  return (
    await stripe.customers.create(
      { metadata: { workspaceId } },
      { idempotencyKey: `customer ${key}` },
    )
  ).id;
}

async function openPortal(stripe: Stripe, customer: string, returnUrl: string): Promise<string> {
  const configuration = await ensurePortal(stripe);
  return (
    await stripe.billingPortal.sessions.create({ customer, configuration, return_url: returnUrl })
  ).url;
}

async function linksToInvoice(
  stripe: Stripe,
  id: string,
): Promise<{ page?: string; pdf?: string }> {
  const { hosted_invoice_url, invoice_pdf } = await stripe.invoices.retrieve(id);
  return { page: hosted_invoice_url ?? undefined, pdf: invoice_pdf ?? undefined };
}
