// The loading state of each kind of page. A route's loading.tsx re-exports one of them.
import type { ReactNode } from "react";
import { PageHeaderSkeleton } from "./page-header";
import { Card } from "./ui/card";
import { Loading, Skeleton } from "./ui/skeleton";

export function ListSkeleton(): ReactNode {
  return (
    <Loading>
      <PageHeaderSkeleton />
      <Skeleton className="mb-4 h-9 w-full max-w-72" />
      <Rows />
    </Loading>
  );
}

export function OverviewSkeleton(): ReactNode {
  return (
    <Loading>
      <PageHeaderSkeleton />
      <Skeleton className="mb-8 h-20.5 sm:h-22.5" />
      <Skeleton className="mb-3 h-5 w-32" />
      <Rows />
    </Loading>
  );
}

export function DetailSkeleton(): ReactNode {
  return (
    <Loading>
      <PageHeaderSkeleton back />
      <div className="grid gap-8 lg:grid-cols-[1fr_18rem]">
        <Skeleton className="h-48" />
        <Skeleton className="h-80" />
      </div>
    </Loading>
  );
}

export function FormSkeleton(): ReactNode {
  return (
    <Loading>
      <PageHeaderSkeleton back />
      <div className="grid max-w-2xl gap-5">
        {["h-9", "h-24", "h-9", "h-9"].map((height, row) => (
          // biome-ignore lint/suspicious/noArrayIndexKey: the rows never change
          <div key={row}>
            <Skeleton className="mt-0.5 mb-2 h-4 w-24" />
            <Skeleton className={height} />
          </div>
        ))}
      </div>
    </Loading>
  );
}

function Rows(): ReactNode {
  return (
    <Card className="overflow-hidden">
      <div className="h-9 bg-muted" />
      {["w-40", "w-56", "w-32", "w-48", "w-44"].map((width) => (
        <div key={width} className="flex h-14 items-center gap-2.5 border-t px-4">
          <Skeleton className="size-7" />
          <Skeleton className={`h-4 ${width}`} />
        </div>
      ))}
    </Card>
  );
}

export function SettingsSkeleton(): ReactNode {
  return (
    <Loading>
      <PageHeaderSkeleton />
      {["first", "second"].map((panel) => (
        <div key={panel} className="mb-8 max-w-3xl">
          <Skeleton className="mb-3 h-5 w-28" />
          <Skeleton className="h-35" />
        </div>
      ))}
    </Loading>
  );
}
