import { expect, origin, test } from "../support/browser";
import { askProbe, budgets, fetchWithQueries, scriptsOf } from "../support/page-cost";

const probe = process.env.PROBE_PORT;

test("every page in the sitemap is served from the cache, with no SQL, within its budget of JavaScript", async () => {
  await askProbe(probe, "watch");
  const sitemap = await (await fetch(`${origin}/sitemap.xml`)).text();
  const listed = [...sitemap.matchAll(/<loc>(.*?)</g)].map(([, url]) => url);
  expect(listed.length).toBeGreaterThan(3);

  for (const url of listed) {
    let page;
    await expect
      .poll(async () => {
        page = await fetchWithQueries(probe, url);
        return page.response.headers.get("x-nextjs-cache");
      }, url)
      .toBe("HIT");
    expect(page.sent, url).toEqual([]);

    const { sources, kB } = await scriptsOf(origin, page.html);
    for (const source of sources)
      expect(source, url).not.toMatch(/hljs|markdown-it|execCommand\("insertText"/);
    expect(kB, url).toBeGreaterThan(100);
    expect(kB, url).toBeLessThanOrEqual(budgets.publicKB);
  }
});
