import AxeBuilder from "@axe-core/playwright";
import {
  addItem,
  button,
  expect,
  field,
  heading,
  link,
  send,
  test,
  visit,
} from "../support/browser";

async function expectSound(page, url) {
  await visit(page, url);
  const { violations } = await new AxeBuilder({ page })
    .withTags(["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"])
    .analyze();
  expect
    .soft(
      violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`)),
      url,
    )
    .toEqual([]);
  expect
    .soft(
      await page.evaluate(() => document.documentElement.scrollWidth - innerWidth),
      `${url} scrolls sideways`,
    )
    .toBeLessThanOrEqual(0);
}

for (const [colorScheme, width] of [
  ["light", 360],
  ["dark", 1280],
]) {
  test(`pages are accessible and fit, with very long names: ${colorScheme}, ${width} px`, async ({
    newcomer,
    signedIn,
  }) => {
    test.slow();
    const options = { colorScheme, viewport: { width, height: 800 } };
    const { page, home, api } = await newcomer(options);
    const long = (length) => "W".repeat(length);
    const { id } = await addItem(page, api, { name: "Short", featured: true, tags: ["a"] });
    await send(page, "PATCH", `${api}/${id}`, {
      name: long(120),
      description: long(500),
      sourceUrl: `https://example.com/${long(200)}`,
      category: long(50),
      tags: [long(50), "b", "c"],
      notes: long(200),
    });

    for (const url of [
      "/",
      "/sign-in",
      "/sign-up",
      "/docs/api",
      "/pricing",
      "/nothing",
      "/blog",
      "/blog/add-a-table-to-the-admin",
      "/contact",
      "/account",
      "/account/security",
      "/account/activity",
    ])
      await expectSound(page, url);
    for (const path of [
      "",
      "/items",
      `/items?tag=${long(50)}`,
      "/items?trashed=true",
      `/items/${id}`,
      `/items/${id}/edit`,
      "/members",
      "/billing",
      "/audit",
      "/labels?kind=tag",
    ]) {
      await expectSound(page, home + path);
    }
    const admin = await signedIn("admin", options);
    for (const url of [
      "/admin",
      "/admin/users",
      "/admin/media",
      "/admin/audit",
      "/admin/meetups/new",
      "/admin/billing",
      "/admin/jobs",
      "/admin/system",
    ])
      await expectSound(admin, url);
  });
}

test("the theme follows the system until one is chosen, and is set before any bundle runs", async ({
  newcomer,
}) => {
  const { page, home } = await newcomer({ colorScheme: "dark" });
  await visit(page, home);
  await expect(page.locator("html")).toHaveClass("dark");

  await page.getByRole("button", { name: "Account" }).click();
  await link(page, "Account settings").click();
  for (const [theme, isDark] of [
    ["Light", false],
    ["Dark", true],
  ]) {
    await field(page, "Theme").selectOption(theme);
    await button(page, "Save changes").click();
    await expect(page.locator("html.dark")).toHaveCount(Number(isDark));
  }

  await page.emulateMedia({ colorScheme: "light" });
  await page.route("**/*.js*", (route) =>
    route.fulfill({ contentType: "text/javascript", body: "" }),
  );
  await page.goto("/");
  await expect(page.locator("html")).toHaveClass("dark");
});

test("on a phone, the navigation opens as a drawer and closes behind a link", async ({
  newcomer,
}) => {
  const { page, home } = await newcomer({ viewport: { width: 360, height: 700 } });
  await visit(page, home);
  const navigation = page.getByRole("navigation", { name: "Main" });
  await expect(navigation).toBeHidden();

  await button(page, "Navigation").click();
  await link(navigation, "Items").click();

  await expect(heading(page, "Items")).toBeVisible();
  await expect(navigation).toBeHidden();
});

test("times are in the viewer's zone", async ({ visitor }) => {
  const page = await visitor({ timezoneId: "Asia/Tokyo" });
  await visit(page, "/");
  await expect(page.locator('time[datetime="2026-03-03T14:20:00.000Z"]')).toHaveText(/11:20\sPM/);
});
