import { Eye } from "lucide-react";
import { unstable_rethrow } from "next/navigation";
import type { ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { Time } from "@/components/ui/time";
import { currentUser } from "@/lib/web/viewer";

export async function ImpersonationBanner(): Promise<ReactNode> {
  // The page beside it deals with a failure.
  const viewer = await currentUser().catch(unstable_rethrow);
  if (!viewer?.actor.impersonator) return null;
  const { name, email, impersonator } = viewer.actor;

  return (
    <section
      aria-label="Support access"
      className="sticky top-0 z-10 flex flex-wrap items-center gap-x-3 gap-y-2 border-b border-warning/40 bg-[color-mix(in_oklab,var(--warning)_12%,var(--background))] px-4 py-2 sm:px-8"
    >
      <Eye className="text-warning" />
      <p className="min-w-0 flex-1 basis-48 wrap-anywhere">
        You are acting as <strong className="font-semibold">{name}</strong> ({email}) until{" "}
        <Time value={impersonator.until} format="time" />.
      </p>
      {/* A full page load, which drops this user's pages from the browser's memory. */}
      <form method="post" action="/api/auth/stop-impersonating">
        <Button type="submit">Back to the admin</Button>
      </form>
    </section>
  );
}
