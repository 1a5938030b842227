import { createHash } from "node:crypto";
import { id } from "@/lib/core/fields";

/** An entry names its entity by a UUID. A record with another sort of key gets one made from it. */
export function entityIdOf(kind: string, key: string): string {
  if (id.safeParse(key).success) return key;
  const hex = createHash("sha256").update(`${kind} ${key}`).digest("hex");
  return hex.replace(/^(.{8})(.{4}).(.{3}).(.{3})(.{12}).*/, "$1-$2-8$3-8$4-$5");
}
