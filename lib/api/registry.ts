// What features add to the OpenAPI document and to /docs/api.

export { billingApi } from "@/lib/billing/api";
export { itemsApi } from "@/lib/items/api";
