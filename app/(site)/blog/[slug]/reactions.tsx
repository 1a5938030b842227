"use client";

import { type ReactNode, type SubmitEvent, useEffect, useState } from "react";
import { callEndpoint } from "@/components/form/endpoint";
import { Button } from "@/components/ui/button";
import { counted } from "@/lib/core/words";

interface Counts {
  views: number;
  likes: number;
  liked?: boolean;
}

/** Starts with the counts that the static page holds, and asks for the current ones. */
export function Reactions({ postId, ...cached }: Counts & { postId: string }): ReactNode {
  const [viewed, setViewed] = useState<Counts>();
  const [pressed, setPressed] = useState<Counts>();
  const [error, setError] = useState<string>();
  const { views, likes, liked = false } = pressed ?? viewed ?? cached;
  const url = `/api/blog/${postId}`;

  useEffect(() => {
    callEndpoint<Counts>(`${url}/view`, {}).then(({ result }) => setViewed(result));
  }, [url]);

  async function toggle(event: SubmitEvent): Promise<void> {
    event.preventDefault();
    const answer = await callEndpoint<Counts>(`${url}/like`, { liked: !liked });
    setError(answer.error);
    if (answer.result) setPressed(answer.result);
  }

  return (
    <form
      method="post"
      action={`${url}/like`}
      onSubmit={toggle}
      className="ml-auto flex flex-wrap items-center justify-end gap-x-4 tabular-nums"
    >
      <input type="hidden" name="liked" value="true" />
      {/* Where a browser without JavaScript comes back to. The count there is still the cached one. */}
      <p id="liked" className="hidden target:block">
        Thank you for the like.
      </p>
      <p aria-live="polite" className="text-destructive empty:hidden">
        {error}
      </p>
      <p className="text-muted-foreground">{counted(views, "view")}</p>
      <Button
        type="submit"
        aria-pressed={liked}
        className="aria-pressed:border-primary aria-pressed:text-primary"
      >
        {liked ? "Liked" : "Like"}{" "}
        <span className="text-muted-foreground">{likes.toLocaleString("en")}</span>
      </Button>
    </form>
  );
}
