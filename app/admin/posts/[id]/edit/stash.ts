// A copy in the browser of text that the server does not have yet. It outlives a crash, a closed
// tab, and the ways of leaving a page that cannot be asked about.
import type { PostContent } from "@slipway/db/schema";

export interface Stash {
  content: PostContent;
  /** The version that it was typed on top of. */
  version: number;
}

export function readStash(postId: string): Stash | undefined {
  try {
    return JSON.parse(localStorage.getItem(`post:${postId}`) ?? "null") ?? undefined;
  } catch {
    return undefined;
  }
}

export function writeStash(postId: string, stash: Stash | undefined): void {
  try {
    if (stash) localStorage.setItem(`post:${postId}`, JSON.stringify(stash));
    else localStorage.removeItem(`post:${postId}`);
  } catch {
    // The storage is full or switched off. Autosave and the warning on leaving still work.
  }
}
