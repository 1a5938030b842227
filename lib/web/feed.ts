import { escapeHtml } from "@/lib/core/html";
import { siteOrigin } from "@/lib/core/origins";

export interface FeedItem {
  id: string;
  title: string;
  path: string;
  html: string;
  publishedAt: Date;
  categories: string[];
}

interface Channel {
  title: string;
  description: string;
  /** The page that it is the feed of. The feed is `rss.xml` below that. */
  path: string;
}

/** RSS 2.0. */
export function feedResponse({ title, description, path }: Channel, items: FeedItem[]): Response {
  const lines = [
    '<?xml version="1.0" encoding="UTF-8"?>',
    '<rss version="2.0" xmlns:atom="http://www.w3.org/2005/Atom"><channel>',
    element("title", title),
    element("description", description),
    element("link", siteOrigin() + path),
    `<atom:link href="${escapeHtml(siteOrigin() + path)}/rss.xml" rel="self" type="application/rss+xml"/>`,
    ...items.map(itemOf),
    "</channel></rss>",
  ];
  return new Response(lines.join("\n"), {
    headers: { "content-type": "application/rss+xml; charset=utf-8" },
  });
}

function itemOf({ id, title, path, html, publishedAt, categories }: FeedItem): string {
  const parts = [
    element("title", title),
    element("link", siteOrigin() + path),
    // Not the link, or a renamed post would come as a new one.
    `<guid isPermaLink="false">${id}</guid>`,
    element("pubDate", publishedAt.toUTCString()),
    ...categories.map((name) => element("category", name)),
    element("description", html),
  ];
  return `<item>${parts.join("")}</item>`;
}

// XML has no way at all to write most control characters.
function element(name: string, text: string): string {
  return `<${name}>${escapeHtml(text.replace(/[^\P{Cc}\t\n]|[\ufffe\uffff]/gu, ""))}</${name}>`;
}
