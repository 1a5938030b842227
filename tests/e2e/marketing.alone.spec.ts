// Each of these changes the site for everyone, so they run alone, after the others.

import { allRows } from "@slipway/db";
import { accounts, announcements, waitlistSettings } from "@slipway/db/schema";
import { eq } from "drizzle-orm";
import { createEmulator } from "emulate";
import {
  button,
  expect,
  field,
  fill,
  formError,
  heading,
  link,
  password,
  send,
  test,
  text,
  throughDialog,
  toast,
  unique,
  visit,
} from "../support/browser";
import { db } from "../support/fixtures";
import { mailTo, urlIn } from "../support/inbox";

test.afterEach(async () => {
  await db.update(waitlistSettings).set({ enabled: false }).where(allRows);
  await db.delete(announcements).where(allRows);
});

test("with the waitlist on, a password and a provider both need an invitation", async ({
  visitor,
  signedIn,
}) => {
  const [admin, page, other] = [
    await signedIn("admin"),
    await visitor({ javaScriptEnabled: false }),
    await visitor(),
  ];
  const [email, viaGitHub] = [`${unique()}@example.com`, `${unique()}@example.com`];
  await visit(admin, "/admin/waitlist-settings");
  await field(admin, "By invitation only").check();
  await fill(admin, { Heading: "Coming soon", Confirmation: "Noted." });
  await button(admin, "Save changes").click();
  await expect(toast(admin)).toHaveText("Changes saved");

  const refused = await send(page, "POST", "/api/auth/sign-up/email", {
    name: "Test",
    email,
    password,
  });
  expect([refused.status(), (await refused.json()).detail]).toEqual([
    403,
    expect.stringContaining("needs an invitation"),
  ]);
  await page.goto("/sign-up");
  await link(page, "Join the waitlist").click();
  await expect(heading(page, "Coming soon")).toBeVisible();
  await fill(page, { Email: email });
  await button(page, "Join the waitlist").click();
  await expect(text(page, "Noted.")).toBeVisible();

  async function invitationFor(address) {
    await visit(admin, `/admin/waitlist?q=${address}`);
    await link(admin, address).click();
    await throughDialog(admin, "Invite", "Invite");
    return urlIn(await mailTo(address, "You are invited"));
  }
  const invitation = await invitationFor(email);

  // Each emulator numbers its people from the start, so ours would be taken for an earlier one.
  await db.delete(accounts).where(eq(accounts.providerId, "github"));
  const github = await createEmulator({
    service: "github",
    port: Number(process.env.GITHUB_EMULATOR_PORT),
    seed: { github: { users: [{ login: "waiting", name: "Waiting", email: viaGitHub }] } },
  });
  try {
    await other.route("https://github.com/**", (route) =>
      route.fulfill({
        status: 302,
        headers: { location: route.request().url().replace("https://github.com", github.url) },
      }),
    );
    async function throughGitHub(from) {
      await visit(other, from);
      await button(other, "Continue with GitHub").click();
      await other.getByRole("button", { name: "Waiting" }).click();
    }
    for (const from of ["/sign-in", invitation]) {
      await throughGitHub(from);
      await expect(formError(other)).toContainText("needs an invitation");
    }
    await visit(other, "/waitlist");
    await fill(other, { Email: viaGitHub });
    await button(other, "Join the waitlist").click();
    await expect(text(other, "Noted.")).toBeVisible();
    await throughGitHub(await invitationFor(viaGitHub));
    await expect(other).toHaveURL(/\/w\//);
  } finally {
    await github.close();
  }

  await page.goto(invitation);
  await expect(field(page, "Email")).toHaveValue(email);
  await fill(page, { Name: "Test", Password: password });
  await button(page, "Create account").click();
  await expect(page).toHaveURL(/\/w\//);
  await visit(admin, "/admin/waitlist?status=joined");
  for (const address of [email, viaGitHub]) await expect(link(admin, address)).toBeVisible();
});

test("a banner and a popup shift no layout, and stay dismissed", async ({ signedIn, visitor }) => {
  const [admin, page] = [await signedIn("admin"), await visitor()];
  for (const kind of ["Banner", "Popup"]) {
    await visit(admin, "/admin/announcements/new");
    await fill(admin, { Title: `A ${kind}`, Link: "/terms" });
    await field(admin, "Kind").selectOption(kind);
    await button(admin, "Create announcement").click();
    await expect(heading(admin, `A ${kind}`)).toBeVisible();
  }
  // Vertical only: the web font's arrival moves words sideways.
  await page.addInitScript(() => {
    globalThis.shifts = [];
    new PerformanceObserver((list) => {
      for (const { sources } of list.getEntries())
        globalThis.shifts.push(
          ...sources
            .map((box) => box.currentRect.y - box.previousRect.y)
            .filter((pixels) => Math.abs(pixels) > 2),
        );
    }).observe({ type: "layout-shift", buffered: true });
  });

  await visit(page, "/contact");
  await expect(page.getByRole("complementary")).toHaveCount(2);
  expect(await page.evaluate(() => globalThis.shifts)).toEqual([]);
  await button(page, "Dismiss the announcement").click();
  await button(page, "Dismiss the offer").click();

  await page.route("**/*.js*", (route) =>
    route.fulfill({ contentType: "text/javascript", body: "" }),
  );
  await page.reload();
  for (const aside of await page.locator("aside").all())
    await expect(aside).toHaveCSS("display", "none");
  expect([
    await page.locator("aside").count(),
    await page.evaluate(() => globalThis.shifts),
  ]).toEqual([2, []]);
});
