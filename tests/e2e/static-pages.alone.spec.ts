import { gzipSync } from "node:zlib";
import { expect, origin, test } from "../support/browser";

test("every page in the sitemap is served from the cache, within its budget of JavaScript", async () => {
  const get = async (url) => (await fetch(new URL(url, origin))).text();
  const sizes = new Map();
  const listed = [...(await get("/sitemap.xml")).matchAll(/<loc>(.*?)</g)].map(([, url]) => url);
  expect(listed.length).toBeGreaterThan(3);

  for (const url of listed) {
    const html = await get(url);
    expect((await fetch(url, { method: "HEAD" })).headers.get("x-nextjs-cache"), url).toMatch(
      /HIT|STALE/,
    );
    const scripts = new Set(
      html.replace(/<script[^>]*noModule[^>]*>/, "").match(/static\/chunks\/[^"\\]+\.js/g),
    );
    for (const script of [...scripts].filter((name) => !sizes.has(name))) {
      const source = await get(`/_next/${script}`);
      expect(source, script).not.toMatch(/hljs|markdown-it|execCommand\("insertText"/);
      sizes.set(script, gzipSync(source).length);
    }
    const total = [...scripts].reduce((sum, script) => sum + sizes.get(script), 0);
    expect(total, url).toBeGreaterThan(100_000);
    expect(total, url).toBeLessThanOrEqual(155_000);
  }
});
