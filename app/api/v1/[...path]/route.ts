import { notFoundError } from "@/lib/core/errors";
import { route } from "@/lib/web/route";

// A program that mistypes an address gets a problem document, not a web page.
const missing = route(() => Promise.reject(notFoundError("endpoint")));

export { missing as DELETE, missing as GET, missing as PATCH, missing as POST, missing as PUT };
