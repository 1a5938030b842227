import { listingMetadata, listingPage } from "../../listing";

export { archiveParams as generateStaticParams } from "../../static-params";

export const instant = false;
export const generateMetadata = listingMetadata("category");

export default listingPage("category");
