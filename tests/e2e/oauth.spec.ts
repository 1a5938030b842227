import { users } from "@slipway/db/schema";
import { eq } from "drizzle-orm";
import { createEmulator } from "emulate";
import {
  button,
  expect,
  field,
  formError,
  heading,
  password,
  row,
  send,
  test,
  throughDialog,
  toast,
  visit,
} from "../support/browser";
import { db } from "../support/fixtures";
import { mailTo } from "../support/inbox";
import { totp } from "../support/totp";

// One worker, because the app knows one port for each emulator.
test.describe.configure({ mode: "default" });

const ports = {
  github: Number(process.env.GITHUB_EMULATOR_PORT),
  google: Number(process.env.GOOGLE_EMULATOR_PORT),
};
const names = { github: "GitHub", google: "Google" };
const emailOf = (provider, person) => `${provider}-${person}@example.com`;
const emulators = [];

test.beforeAll(async () => {
  for (const [service, port] of Object.entries(ports)) {
    const people = ["new", "clash", "linked"].map((login) => ({
      login,
      name: `Person ${login}`,
      email: emailOf(service, login),
    }));
    emulators.push(await createEmulator({ service, port, seed: { [service]: { users: people } } }));
  }
});

test.afterAll(() => Promise.all(emulators.map((emulator) => emulator.close())));

/** Presses a button that leads to the provider, and chooses a person at its emulator. */
async function throughProvider(page, label, provider, person) {
  await page.route(/^https:\/\/(github|accounts\.google)\.com\//, (route) => {
    const { pathname, search } = new URL(route.request().url());
    return route.fulfill({
      status: 302,
      headers: { location: `http://127.0.0.1:${ports[provider]}${pathname}${search}` },
    });
  });
  await button(page, label).click();
  await page.getByRole("button", { name: `Person ${person}` }).click();
}

for (const [provider, name] of Object.entries(names)) {
  const signIn = async (page, person, url = "/sign-in") => {
    await page.context().clearCookies();
    await visit(page, url);
    await throughProvider(page, `Continue with ${name}`, provider, person);
  };

  test(`${name} makes an account, keeps its tokens encrypted, and is no way past two-factor`, async ({
    visitor,
  }) => {
    const page = await visitor();
    const email = emailOf(provider, "new");
    await signIn(page, "new", "/sign-up");
    await expect(heading(page, "Overview")).toBeVisible();
    await mailTo(email, "Welcome");

    await visit(page, "/account/security");
    await throughDialog(page, "Set up", "Continue");
    const secret = await page.locator("code").innerText();
    await field(page, "Code from the app").fill(totp(secret));
    await button(page, "Switch on").click();
    await expect(toast(page)).toHaveText("Two-factor is on");

    await signIn(page, "new", "/sign-in?next=/account/privacy");
    await expect(heading(page, "Enter your code")).toBeVisible();
    expect(await (await page.request.get("/api/auth/get-session")).json()).toBeNull();
    await field(page, "Code").fill(totp(secret, 1));
    await button(page, "Continue").click();
    await expect(page).toHaveURL("/account/privacy");

    const { accounts } = await db.query.users.findFirst({
      where: eq(users.email, email),
      with: { accounts: true },
    });
    expect(accounts).toMatchObject([
      { accessToken: expect.stringMatching(/^(\$ba\$\d+\$)?[0-9a-f]{80,}$/), idToken: null },
    ]);
  });

  test(`${name} does not join an account whose address was never confirmed, and says why`, async ({
    visitor,
  }) => {
    const page = await visitor();
    await send(page, "POST", "/api/auth/sign-up/email", {
      name: "Squatter",
      email: emailOf(provider, "clash"),
      password,
    });
    await signIn(page, "clash");
    await expect(formError(page)).toContainText("An account with this email address exists");
  });

  test(`${name} is linked, signs in unless the user is banned, and is unlinked`, async ({
    newcomer,
  }) => {
    const { page, home, email } = await newcomer();
    const setBanned = (banned) => db.update(users).set({ banned }).where(eq(users.email, email));
    await visit(page, "/account/security");
    await throughProvider(page, `Link ${name}`, provider, "linked");
    await expect(row(page, `Unlink ${name}`)).toBeVisible();

    await visit(page, "/account/activity");
    await expect(row(page, "Provider linked")).toContainText("Chrome");

    await setBanned(true);
    await signIn(page, "linked");
    await expect(formError(page)).toHaveText("This account is suspended.");
    await setBanned(false);
    await signIn(page, "linked");
    await expect(page).toHaveURL(home);

    await visit(page, "/account/security");
    await throughDialog(page, `Unlink ${name}`, "Unlink");
    await expect(button(page, `Link ${name}`)).toBeVisible();
  });
}

test("a callback that nobody began leads back to sign-in", async ({ visitor }) => {
  const page = await visitor();
  for (const query of ["", "?code=x&state=y"]) {
    await page.goto(`/api/auth/callback/github${query}`);
    await expect(formError(page)).toContainText("did not confirm who you are");
  }
  expect((await page.request.get("/api/auth/callback/github?state=%00")).status()).toBe(422);
});
