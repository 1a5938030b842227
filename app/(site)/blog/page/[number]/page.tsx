import { listingMetadata, listingPage } from "../../listing";

export const generateStaticParams = (): object[] => [{ number: "2" }];
export const instant = false;
export const generateMetadata = listingMetadata();

export default listingPage();
