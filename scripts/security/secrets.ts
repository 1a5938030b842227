/** Our own variables' values, by name. */
export type Secrets = Record<string, string>;

const shapes: Record<string, RegExp> = {
  "a Stripe key": /\b[sr]k_(live|test)_[A-Za-z0-9]{24}/,
  "a Stripe signing secret": /\bwhsec_[A-Za-z0-9+/]{24}/,
  "an AWS key": /\b(AKIA|ASIA)[A-Z0-9]{16}\b/,
  "a GitHub token": /\b(gh[pousr]_[A-Za-z0-9]{36}|github_pat_\w{60})/,
  "a Google client secret": /\bGOCSPX-[\w-]{24}/,
  "a private key": /-----BEGIN [A-Z ]*PRIVATE KEY-----/,
  "a secret variable": /\b[A-Z_]*SECRET[A-Z_]*["']?\s?[=:]\s?["']?(?=[\w+/-]{0,60}\d)[\w+/-]{32}/,
  // Not a placeholder, and not for this machine or a name that is reserved for examples.
  "a password in a URL":
    /\b(postgres(ql)?|smtps?):\/\/[^\s:/@]{1,100}:[^\s@${}<>[\]]{12,200}@(?!localhost\b|127\.|[\w.-]*\bexample\b)/,
};

/** Answers with what kind of secret the text holds, and never with the secret. */
export function secretsIn(text: string, ours: Secrets): string[] {
  return [
    ...Object.entries(ours)
      .filter(([, value]) => text.includes(value))
      .map(([name]) => `the value of ${name}`),
    ...Object.entries(shapes)
      .filter(([, shape]) => shape.test(text))
      .map(([kind]) => kind),
  ];
}
