import type { Metadata } from "next";
import type { ReactNode } from "react";
import type { Query } from "@/components/list/address";
import type { Resource } from "@/lib/admin/kit/define";
import { openResource, resources } from "@/lib/admin/resources";
import type { Viewer } from "@/lib/core/context";
import { userPage } from "@/lib/web/page";

type Render = (
  ctx: Viewer,
  resource: Resource,
  input: { id: string; query: Query },
) => Promise<ReactNode>;

export function resourcePage(render: Render): ReturnType<typeof userPage> {
  return userPage((ctx, { params, query }) =>
    render(ctx, openResource(ctx, params.resource), {
      id: decodeURIComponent(params.id ?? ""),
      query,
    }),
  );
}

export async function resourceMetadata({
  params,
}: {
  params: Promise<{ resource: string }>;
}): Promise<Metadata> {
  const { resource } = await params;
  return { title: resources.find(({ slug }) => slug === resource)?.label };
}
