import fs from "node:fs";
import { createRequire } from "node:module";

const require = createRequire(import.meta.url);
const source = fs.readFileSync(require.resolve("axe-core/axe.min.js"), "utf8");

/** What breaks WCAG 2.2 AA in the page, or in the part with this selector. */
export async function violationsIn(page, selector?) {
  // Loading axe costs more than running it, so a document gets it once.
  if (!(await page.evaluate(() => "axe" in window))) await page.evaluate(source);

  return page.evaluate(async (within) => {
    const { violations } = await window.axe.run(within ?? document, {
      runOnly: ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"],
      resultTypes: ["violations"],
      iframes: false,
    });
    return violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`));
  }, selector);
}
