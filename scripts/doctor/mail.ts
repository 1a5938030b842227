import type { Env } from "@/lib/core/env";
import { describeFailure } from "@/lib/jobs/redact";
import { openMailServer } from "@/lib/mail/send";
import { type Finding, fail, ok, warn } from "../support/checks";

/** Connects and signs in, and sends nothing. */
export async function checkMail({ SMTP_URL }: Pick<Env, "SMTP_URL">): Promise<Finding[]> {
  if (!SMTP_URL)
    return [warn("Off, so nobody can confirm an address or reset a password", "Set SMTP_URL")];

  const { host } = new URL(SMTP_URL);
  try {
    await (await openMailServer(SMTP_URL)).verify();
    return [ok(`${host} accepts our connection`)];
  } catch (error) {
    const cure =
      "Correct SMTP_URL: smtps:// for port 465, smtp:// for 587, and the password percent-encoded";
    return [fail(`${host} does not accept our connection: ${describeFailure(error)}`, cure)];
  }
}
