import { savePost } from "@/lib/blog/posts/draft-service";
import { userRoute } from "@/lib/web/route";

// The editor talks to routes. An action would send the whole page back after each autosave.
export const POST = userRoute(
  async (ctx, { params, json }) =>
    Response.json(await savePost(ctx, { ...(await json()), id: params.id })),
  { causesJobs: false },
);
