export { metadata, SiteFrame as default } from "./frame";

// A page below this that reads a cookie, a query or uncached data fails the build.
export const ensureStatic = "navigation";
