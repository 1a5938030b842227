import { setTimeout as sleep } from "node:timers/promises";

/** Newest first. */
export async function mailsTo(address, inbox = process.env.MAIL_INBOX_URL) {
  return (await fetch(`${inbox}/api/messages?to=${encodeURIComponent(address)}`)).json();
}

/** Waits for the `count`th mail whose subject holds these words. `nudge` runs before each look. */
export async function mailTo(
  address,
  subject,
  { count = 1, nudge = () => {}, inbox = undefined } = {},
) {
  for (let look = 0; look < 400; look++) {
    await nudge();
    const matching = (await mailsTo(address, inbox)).filter((mail) =>
      mail.subject.includes(subject),
    );
    if (matching.length >= count) return matching.at(-count);
    await sleep(100);
  }
  throw new Error(`No mail "${subject}" came for ${address}.`);
}

export const urlIn = (mail) => /^http\S+$/m.exec(mail.text)[0];
export const tokenIn = (mail) => new URL(urlIn(mail)).searchParams.get("token");
