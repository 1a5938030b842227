import type { Transaction } from "@slipway/db";
import type { UserContext } from "@/lib/core/context";
import { requireOwnAccount } from "@/lib/core/permissions";
import { inTransaction } from "@/lib/core/transaction";
import { limit } from "@/lib/rate-limit/service";
import * as securityLog from "@/lib/security-log/repository";
import * as users from "@/lib/users/repository";
import { imagePath } from "./address";
import { convert, shapes } from "./convert";
import * as media from "./repository";
import { discardImage, storeImage } from "./storage-service";

export async function setAvatar(ctx: UserContext, readFile: () => Promise<Buffer>): Promise<void> {
  requireOwnAccount(ctx);
  const { id } = ctx.actor;
  await limit(ctx, "avatar", id);

  await storeImage(ctx, await convert(await readFile(), shapes.avatar), async (tx, insert) => {
    await clearAvatar(tx, ctx);
    const image = await insert({ name: "Avatar", alt: "", avatarOf: id });
    await users.update(tx, id, { image: imagePath(image.id) });
    await securityLog.record(tx, ctx, "image_uploaded", id, { image: image.id, scope: "avatar" });
  });
}

export async function removeAvatar(ctx: UserContext): Promise<void> {
  requireOwnAccount(ctx);
  await inTransaction(ctx, (tx) => clearAvatar(tx, ctx));
}

/** Answers with the id of the image, if there was one. */
export async function discardAvatar(tx: Transaction, userId: string): Promise<string | undefined> {
  const image = await media.findAvatar(tx, userId);
  if (image) await discardImage(tx, image);
  return image?.id;
}

async function clearAvatar(tx: Transaction, ctx: UserContext): Promise<void> {
  const { id } = ctx.actor;
  // First, because it locks the user: two uploads at once take turns.
  await users.update(tx, id, { image: null });
  const image = await discardAvatar(tx, id);
  if (image) await securityLog.record(tx, ctx, "image_deleted", id, { image, scope: "avatar" });
}
