import { z } from "zod";
import { networkOf } from "@/lib/core/client-address";
import type { Visit } from "@/lib/core/context";
import { notFoundError } from "@/lib/core/errors";
import { byId, flag } from "@/lib/core/fields";
import { parse } from "@/lib/core/input";
import { derivedToken } from "@/lib/core/tokens";
import { inTransaction } from "@/lib/core/transaction";
import { isFirstUse, limit } from "@/lib/rate-limit/service";
import * as reactions from "./repository";

export interface Reactions extends reactions.Counts {
  liked: boolean;
}

/** A visitor counts once a day. */
export async function countView(visit: Visit, input: unknown): Promise<Reactions> {
  const { id, visitor } = await openPost(visit, input);
  const isNew = await isFirstUse(visit, `view ${visitor}`, 24 * 60);
  const counts = await reactions.addToCounts(visit.db, id, { views: Number(isNew) });
  return { ...counts, liked: await reactions.hasLiked(visit.db, id, visitor) };
}

export async function setLike(visit: Visit, input: unknown): Promise<Reactions & { slug: string }> {
  const { liked } = parse(z.object({ liked: flag }), input);
  const { id, slug, visitor } = await openPost(visit, input);
  // Anyone can claim to be another browser.
  if (liked) await limit(visit, "like", id);
  return inTransaction(visit, async (tx) => {
    const likes = await reactions.setLike(tx, id, visitor, liked);
    return { ...(await reactions.addToCounts(tx, id, { likes })), liked, slug };
  });
}

// A visitor is a network and a kind of browser. Without the secret, their hash cannot be tried against addresses.
async function openPost(
  visit: Visit,
  input: unknown,
): Promise<{ id: string; slug: string; visitor: string }> {
  await limit(visit, "reaction");
  const id = byId.safeParse(input).data?.id;
  const slug = id && (await reactions.findLiveSlug(visit.db, id));
  if (!id || !slug) throw notFoundError("post");
  const { address, userAgent } = visit.client;
  return {
    id,
    slug,
    visitor: derivedToken(`visitor ${id} ${networkOf(address)} ${userAgent?.replace(/\d/g, "")}`),
  };
}
