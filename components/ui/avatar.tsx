import type { ReactNode } from "react";
import { cn } from "./cn";
import { type Tone, tones } from "./tone";

interface Props {
  name: string;
  src?: string | null;
  tone?: Tone;
  round?: boolean;
}

/** A picture, or else the name's first letter. The name itself always stands beside it. */
export function Avatar({ name, src, tone = "neutral", round }: Props): ReactNode {
  const shape = cn("size-7 shrink-0", round ? "rounded-full" : "rounded-md", tones[tone]);

  // The content security policy, like browsers, refuses an http picture on an https page.
  if (src?.startsWith("https://")) {
    return (
      // biome-ignore lint/performance/noImgElement: next/image would make our server fetch any address
      <img
        src={src}
        alt=""
        loading="lazy"
        referrerPolicy="no-referrer"
        className={cn(shape, "object-cover")}
      />
    );
  }
  return (
    <span
      aria-hidden="true"
      className={cn(shape, "grid place-items-center text-xs font-semibold uppercase")}
    >
      {name.match(/[\p{L}\p{N}]/u)?.[0] ?? "#"}
    </span>
  );
}
