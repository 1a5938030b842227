import { escapeHtml } from "@/lib/core/html";
import { site } from "@/site.config";
import { asHtml, asText, type Content } from "./layout";

export interface Message {
  subject: string;
  html: string;
  text: string;
}

function template<const Variable extends string>(
  variables: Variable[],
  subject: string,
  content: Content,
): Message & { variables: Variable[] } {
  return { variables, subject, html: asHtml(content), text: asText(content) };
}

const ignoreIt = "If you did not ask for this, ignore it: nothing happens until the link is used.";
const switchItOff = "You can switch off mail about activity in your account's profile.";
const usableOnce = "The link works once, for {{validFor}}.";

/** Each template declares the `{{variables}}` that it uses. A sender that omits one does not compile. */
export const templates = {
  welcome: template(["name", "url"], `Welcome to ${site.name}`, {
    heading: "Welcome, {{name}}",
    paragraphs: [
      "Your account is ready, with a workspace of your own. Add an item, then invite your team.",
    ],
    button: { label: "Open your workspace", url: "{{url}}" },
    footnote: `You get this once, because you joined ${site.name}.`,
  }),
  // It leaves out the name: until the address is confirmed, that is a stranger's text.
  verify: template(["url", "validFor"], "Confirm your email address", {
    heading: "Confirm your email address",
    paragraphs: [`Confirm that this address belongs to your ${site.name} account.`, usableOnce],
    button: { label: "Confirm the address", url: "{{url}}" },
    footnote: ignoreIt,
  }),
  reset: template(["url", "validFor"], "Reset your password", {
    heading: "Reset your password",
    paragraphs: ["Choose a new password. That signs you out everywhere.", usableOnce],
    button: { label: "Choose a new password", url: "{{url}}" },
    footnote: ignoreIt,
  }),
  "magic-link": template(["url", "validFor"], `Sign in to ${site.name}`, {
    heading: `Sign in to ${site.name}`,
    paragraphs: [usableOnce],
    button: { label: "Sign in", url: "{{url}}" },
    footnote: ignoreIt,
  }),
  "email-changed": template(["newEmail", "url"], "Your email address was changed", {
    heading: "Your email address was changed",
    paragraphs: [`Your ${site.name} account now uses {{newEmail}}.`],
    button: { label: "Review your account", url: "{{url}}" },
    footnote: "If you did not do this, contact support at once.",
  }),
  invitation: template(
    ["inviter", "workspace", "role", "url", "validFor"],
    "{{inviter}} invited you to {{workspace}}",
    {
      heading: "Join {{workspace}}",
      paragraphs: [
        `{{inviter}} invited you to the workspace {{workspace}} on ${site.name}, with the role {{role}}.`,
        "The invitation is for this address only, and lasts {{validFor}}.",
      ],
      button: { label: "See the invitation", url: "{{url}}" },
      footnote: "If you did not expect this, ignore it.",
    },
  ),
  "item-reviewed": template(
    ["item", "verdict", "reviewer", "notes", "url"],
    "{{item}} was {{verdict}}",
    {
      heading: "{{item}} was {{verdict}}",
      paragraphs: ["{{reviewer}} reviewed the item that you submitted.", "{{notes}}"],
      button: { label: "Open the item", url: "{{url}}" },
      footnote: switchItOff,
    },
  ),
  "member-joined": template(["member", "workspace", "url"], "{{member}} joined {{workspace}}", {
    heading: "{{member}} joined {{workspace}}",
    paragraphs: ["They accepted your invitation."],
    button: { label: "See the members", url: "{{url}}" },
    footnote: switchItOff,
  }),
};

type Templates = typeof templates;

export type Mail = {
  [Name in keyof Templates]: {
    template: Name;
    to: string;
    variables: Record<Templates[Name]["variables"][number], string>;
  };
}[keyof Templates];

export function render(mail: Mail): Message {
  const { subject, html, text } = templates[mail.template];
  const variables: Record<string, string> = mail.variables;

  // In one pass, so that a value which looks like a variable stays text.
  const fill = (source: string, encode: (value: string) => string): string =>
    source.replace(/\{\{(\w+)\}\}/g, (_match, name: string) => {
      const value = variables[name];
      if (value === undefined) throw new Error(`The ${mail.template} mail needs {{${name}}}.`);
      return encode(value);
    });

  return {
    subject: fill(subject, (value) => value.replace(/\s+/g, " ")),
    html: fill(html, escapeHtml),
    text: fill(text, (value) => value),
  };
}
