import type { ReactNode } from "react";
import SiteNotFound from "./(site)/not-found";

export default function NotFoundPage(): ReactNode {
  return (
    <main className="grid min-h-dvh place-items-center">
      <SiteNotFound />
    </main>
  );
}
