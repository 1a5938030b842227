import { createPost, getDraft, savePost } from "@/lib/blog/posts/draft-service";
import { publishPost } from "@/lib/blog/posts/publish-service";
import { unique } from "./unique";

/** Sends the whole text with these changes and the current version, as the editor does. */
const through =
  (step) =>
  async (ctx, id, changes = {}) => {
    const { content, standing } = await getDraft(ctx, { id });
    return step(ctx, { ...content, id, version: standing.version, ...changes });
  };

export const save = through(savePost);
export const publish = through(publishPost);

export async function aDraft(ctx, fields = {}) {
  const { id } = await createPost(ctx, { title: unique("post") });
  return save(ctx, id, fields);
}

export async function aPost(ctx, fields = {}) {
  const { id } = await createPost(ctx, { title: unique("post") });
  return publish(ctx, id, fields);
}
