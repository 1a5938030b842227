import { ImageResponse } from "next/og";
import { site } from "@/site.config";
import { socialImageSize } from "./metadata";

// What the font that Next.js bundles can draw. For anything else it would ask Google for a font.
const drawable =
  /^[ -~\u00a1-\u00ac\u00ae-\u0113\u0116-\u012b\u012e-\u0137\u0139-\u013e\u0141-\u0148\u014a-\u014d\u0150-\u017e\u0401-\u045f–—‘’“”„…€]*$/;

/** The picture in a link's preview. A title in another script gives way to the site's tagline. */
export function socialImage(title: string, caption: string): Response {
  const words = title
    .replace(/\p{Extended_Pictographic}|\ufe0f|\u200d/gu, "")
    .replace(/\s+/g, " ")
    .trim();
  const shown = words && drawable.test(words) ? words : site.tagline;
  return new ImageResponse(
    <div
      style={{
        display: "flex",
        flexDirection: "column",
        justifyContent: "space-between",
        width: "100%",
        height: "100%",
        padding: 80,
        color: "white",
        backgroundColor: site.accent,
        backgroundImage: "linear-gradient(135deg, rgba(0,0,0,0.75), rgba(0,0,0,0.15))",
      }}
    >
      <div style={{ fontSize: 40 }}>{site.name}</div>
      <div
        style={{
          display: "block",
          lineClamp: 4,
          wordBreak: "break-word",
          fontSize: shown.length > 60 ? 60 : 78,
          lineHeight: 1.1,
          letterSpacing: -2,
        }}
      >
        {shown}
      </div>
      <div style={{ fontSize: 28, opacity: 0.8 }}>{caption}</div>
    </div>,
    socialImageSize,
  );
}
