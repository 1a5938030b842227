import type { ReactNode } from "react";

/** Describes a page to search engines, in schema.org's terms. */
export function JsonLd({ data }: { data: object }): ReactNode {
  // No text in it can then close the element.
  const json = JSON.stringify({ "@context": "https://schema.org", ...data }).replaceAll(
    "<",
    "\\u003c",
  );
  // biome-ignore lint/security/noDangerouslySetInnerHtml: escaped above
  return <script type="application/ld+json" dangerouslySetInnerHTML={{ __html: json }} />;
}
