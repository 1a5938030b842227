import type { ReactNode } from "react";
import { AppShell } from "@/components/shell/app-shell";
import { OverviewSkeleton } from "@/components/skeletons";

/** Looks like the workspace that is about to load. */
export default function DashboardLoading(): ReactNode {
  return (
    <AppShell sidebar={null}>
      <OverviewSkeleton />
    </AppShell>
  );
}
