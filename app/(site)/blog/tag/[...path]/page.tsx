import { listingMetadata, listingPage } from "../../listing";

export { archiveParams as generateStaticParams } from "../../static-params";

export const instant = false;
export const generateMetadata = listingMetadata("tag");

export default listingPage("tag");
