import { describeViewer, findViewer } from "@/lib/auth/sessions/service";
import { route } from "@/lib/web/route";
import { currentVisit } from "@/lib/web/viewer";

export const GET = route(async () => {
  const viewer = await findViewer(await currentVisit());
  return Response.json(viewer ? describeViewer(viewer) : null);
});
