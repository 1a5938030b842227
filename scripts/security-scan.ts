import { buildAddress, secretVariables } from "@/lib/core/env";
import { checkAdvisories } from "./security/advisories";
import { checkCookies, checkHeaders, checkRateLimit, isAnswering } from "./security/instance";
import { checkBundles, checkHistory } from "./security/leaks";
import { type Checks, fail, report, warn } from "./support/checks";
import { CommandError } from "./support/command";
import { loadAppEnv } from "./support/settings";

/** `npm run security-scan -- [the address of an instance of yours]` */
export default async function scan([given, ...rest]: string[]): Promise<number> {
  if (rest.length > 0 || (given && !(/^https?:\/\//.test(given) && URL.canParse(given))))
    throw new CommandError("Give one address: npm run security-scan -- https://app.example.com");
  loadAppEnv();
  const secrets = secretVariables();

  return report({
    Advisories: () => checkAdvisories("."),
    "Committed secrets": () => checkHistory(".", secrets),
    "Client bundles": () => checkBundles(process.env.NEXT_DIST_DIR || ".next", secrets),
    ...(await instanceChecks(given)),
  });
}

async function instanceChecks(given: string | undefined): Promise<Checks> {
  const origin = given ? new URL(given).origin : buildAddress();
  if (!origin || !(await isAnswering(origin))) {
    const cure = "Start npm run preview, or give an address: npm run security-scan -- <address>";
    const finding = given ? fail : warn;
    return {
      Instance: () => [finding(`Not checked: none answers at ${origin ?? "APP_URL"}`, cure)],
    };
  }
  return {
    Headers: () => checkHeaders(origin),
    Cookies: () => checkCookies(origin),
    "Rate limit": () => checkRateLimit(origin),
  };
}
