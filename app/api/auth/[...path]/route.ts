import { handleAuthRequest } from "@/lib/web/auth-endpoints";
import { route } from "@/lib/web/route";

export const GET = route(handleAuthRequest);
export const POST = route(handleAuthRequest);
