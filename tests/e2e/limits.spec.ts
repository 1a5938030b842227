import { limits } from "@/lib/rate-limit/service";
import {
  bareOrigin,
  expect,
  formError,
  origin,
  password,
  send,
  signInThroughForm,
  test,
  unique,
  visit,
} from "../support/browser";
import { anAddress } from "../support/unique";

const { pair } = limits["sign-in"];

function guess(at, email, forwardedFor?) {
  return fetch(`${at}/api/auth/sign-in/email`, {
    method: "POST",
    headers: {
      "content-type": "application/json",
      ...(forwardedFor && { "x-forwarded-for": forwardedFor }),
    },
    body: JSON.stringify({ email, password: "wrong" }),
  });
}

async function refusedOf(attempt) {
  const responses = await Promise.all(Array.from({ length: pair + 6 }, (_, n) => attempt(n)));
  return responses.filter(({ status }) => status === 429).length;
}

test("the form and the endpoint share a limit, and both answer 429 with Retry-After", async ({
  newcomer,
  visitor,
}) => {
  const { email } = await newcomer();
  const page = await visitor();
  for (let n = 0; n < pair; n++)
    await send(page, "POST", "/api/auth/sign-in/email", { email, password: "wrong" });

  await visit(page, "/sign-in");
  const answer = page.waitForResponse("**/api/auth/sign-in/email");
  await signInThroughForm(page, email);
  await expect(formError(page)).toHaveText("Too many attempts. Try again in 15 minutes.");

  const withoutScript = await page.request.post("/api/auth/sign-in/email", {
    form: { email, password },
    headers: { accept: "text/html", origin },
  });
  for (const response of [await answer, withoutScript]) {
    expect(response.status()).toBe(429);
    expect(Number(response.headers()["retry-after"])).toBeGreaterThan(0);
  }
  await expect(
    await send(await visitor(), "POST", "/api/auth/sign-in/email", { email, password }),
  ).toBeOK();
});

test("a limit holds across two instances", async () => {
  const email = `${unique()}@example.com`;
  expect(await refusedOf((n) => guess(n % 2 ? origin : bareOrigin, email))).toBe(6);
});

test("a forged X-Forwarded-For changes nothing, with a proxy or without", async () => {
  const [direct, proxied, real] = [
    `${unique()}@example.com`,
    `${unique()}@example.com`,
    anAddress(),
  ];
  expect(await refusedOf(() => guess(bareOrigin, direct, anAddress()))).toBe(6);
  expect(await refusedOf(() => guess(origin, proxied, `${anAddress()}, ${real}`))).toBe(6);
  // Behind the proxy, another client is another client.
  expect((await guess(origin, proxied, `${real}, ${anAddress()}`)).status).toBe(401);
});

test("requests for mail are limited alike for an address with no account", async ({ visitor }) => {
  const [page, email] = [await visitor(), `${unique()}@example.com`];
  const statuses = [];
  for (let n = 0; n <= limits.mail.pair; n++) {
    statuses.push(
      (await send(page, "POST", "/api/auth/request-password-reset", { email })).status(),
    );
  }
  expect(statuses).toEqual([...Array(limits.mail.pair).fill(200), 429]);
});
