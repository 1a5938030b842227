import type { ReactNode } from "react";
import { Alert } from "@/components/ui/alert";
import { SitePage } from "./site-page";

/** `sections` are texts by their headings. */
export function LegalPage({
  title,
  sections,
}: {
  title: string;
  sections: Record<string, string>;
}): ReactNode {
  return (
    <SitePage title={title} narrow>
      <Alert tone="warning" className="mb-10">
        This is a placeholder, not legal advice. Replace it with your own text before you launch.
      </Alert>
      <div className="prose">
        {Object.entries(sections).flatMap(([heading, text]) => [
          <h2 key={heading}>{heading}</h2>,
          <p key={text}>{text}</p>,
        ])}
      </div>
    </SitePage>
  );
}
