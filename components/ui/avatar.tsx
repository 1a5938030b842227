import type { ReactNode } from "react";
import { cn } from "./cn";
import { type Tone, tones } from "./tone";

interface Props {
  name: string;
  src?: string | null;
  tone?: Tone;
  round?: boolean;
  large?: boolean;
}

/** A picture, or else the name's first letter. The name itself always stands beside it. */
export function Avatar({ name, src, tone = "neutral", round, large }: Props): ReactNode {
  const shape = cn(
    "shrink-0",
    large ? "size-14 text-xl" : "size-7 text-xs",
    round ? "rounded-full" : "rounded-md",
    tones[tone],
  );

  // The content security policy, like browsers, refuses an http picture on an https page.
  if (src && /^(https:\/\/|\/media\/)/.test(src)) {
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
      className={cn(shape, "grid place-items-center font-semibold uppercase")}
    >
      {name.match(/[\p{L}\p{N}]/u)?.[0] ?? "#"}
    </span>
  );
}
