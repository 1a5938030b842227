import { listingMetadata, listingPage } from "./listing";

export const generateMetadata = listingMetadata();

export default listingPage();
