import type { Metadata } from "next";
import { Article } from "@/app/(site)/blog/article";
import { Alert } from "@/components/ui/alert";
import { readPreview } from "@/lib/blog/posts/preview-service";
import { visitorPage } from "@/lib/web/page";

export const metadata: Metadata = {
  title: "Preview",
  robots: { index: false },
  referrer: "no-referrer",
};
export const instant = false;

export default visitorPage(async (visit, { query }) => (
  <>
    <Alert tone="primary" className="mt-2">
      This is a preview of text that may not be published. Anyone with this link can read it.
    </Alert>
    <Article post={await readPreview(visit, query)} preview />
  </>
));
