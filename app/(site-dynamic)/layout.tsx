export { metadata, SiteFrame as default } from "../(site)/frame";

// The public pages that depend on their query. Each is rendered whole, and so needs no JavaScript.
export const instant = false;
