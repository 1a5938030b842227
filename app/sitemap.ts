import type { MetadataRoute } from "next";
import { siteOrigin } from "@/lib/core/origins";
import { cachedBlogAddresses } from "@/lib/web/cached-blog";
import { site } from "@/site.config";

export default async function sitemap(): Promise<MetadataRoute.Sitemap> {
  const linked = [site.navigation, ...Object.values(site.footer)].flatMap((links) =>
    Object.values<string>(links),
  );
  const pages: { path: string; modifiedAt?: Date }[] = [
    ...[...new Set(["/", ...linked])]
      .filter((path) => path.startsWith("/"))
      .map((path) => ({ path })),
    ...(await cachedBlogAddresses()),
  ];
  return pages.map(({ path, modifiedAt }) => ({
    url: siteOrigin() + path,
    lastModified: modifiedAt,
  }));
}
