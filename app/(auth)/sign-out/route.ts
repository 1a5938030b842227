import { signOut } from "@/lib/auth/service";
import { applyCookies } from "@/lib/web/cookies";
import { requireSameOrigin } from "@/lib/web/request";
import { route } from "@/lib/web/route";

export const POST = route(async (request) => {
  requireSameOrigin(request);
  await applyCookies(await signOut(request.headers));
  return new Response(null, { status: 303, headers: { location: "/sign-in" } });
});
