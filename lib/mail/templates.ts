import { site } from "@/site.config";
import { fill, type Message, variableProblems } from "./fill";
import { asHtml, asText, type Content } from "./layout";

/** `required` are the variables that an edit in the admin must keep: by default, the link. */
function template<const Variable extends string>(
  variables: Variable[],
  subject: string,
  { required = ["url"], ...content }: Content & { required?: NoInfer<Variable | "url">[] },
): Message & { variables: Variable[]; required: string[] } {
  return { variables, required, subject, html: asHtml(content), text: asText(content) };
}

const ignoreIt = "If you did not ask for this, ignore it: nothing happens until the link is used.";
const switchItOff = "You can switch off mail about activity in your account's profile.";
const asAnOwner = "You get this because you are an owner of {{workspace}}.";
const openBilling = { label: "Open billing", url: "{{url}}" };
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
    required: ["newEmail"],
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
  "contact-received": template(["name", "email", "message", "url"], "A message from {{name}}", {
    heading: "A message from {{name}}",
    paragraphs: ["{{message}}", "They gave the address {{email}}, which is not confirmed."],
    button: { label: "Open it in the inbox", url: "{{url}}" },
    footnote: "You get this because you are one of the first site admins.",
  }),
  "waitlist-invitation": template(["url", "validFor"], `You are invited to ${site.name}`, {
    heading: "Your wait is over",
    paragraphs: [
      `You can now create your ${site.name} account.`,
      "The invitation is for this address only, and lasts {{validFor}}.",
    ],
    button: { label: "Create your account", url: "{{url}}" },
    footnote: "You get this because this address is on our waitlist.",
  }),
  "subscription-started": template(["workspace", "plan", "url"], "{{workspace}} is on {{plan}}", {
    heading: "{{workspace}} is on {{plan}}",
    paragraphs: [
      "Your subscription has started. Its invoices and its renewal date are on the billing page.",
    ],
    button: openBilling,
    footnote: asAnOwner,
  }),
  "payment-failed": template(["workspace", "plan", "url"], "A payment for {{workspace}} failed", {
    heading: "A payment failed",
    paragraphs: [
      "We could not take the payment for {{plan}}. Update the payment method to keep {{workspace}} on that plan.",
    ],
    button: openBilling,
    footnote: asAnOwner,
  }),
  "subscription-ended": template(
    ["workspace", "plan", "url"],
    "The subscription of {{workspace}} has ended",
    {
      heading: "Your subscription has ended",
      paragraphs: ["{{workspace}} no longer subscribes to {{plan}}. Nothing in it was deleted."],
      button: openBilling,
      footnote: asAnOwner,
    },
  ),
  "trial-ending": template(
    ["workspace", "plan", "amount", "date", "url"],
    "The trial of {{workspace}} ends on {{date}}",
    {
      heading: "Your trial ends soon",
      paragraphs: [
        "On {{date}}, {{plan}} begins to be billed, at {{amount}} before any tax or discount. Cancel before then to pay nothing.",
      ],
      button: openBilling,
      footnote: asAnOwner,
      required: ["date", "url"],
    },
  ),
  "renewal-reminder": template(
    ["workspace", "plan", "amount", "date", "url"],
    "{{workspace}} renews on {{date}}",
    {
      heading: "Your yearly subscription renews soon",
      paragraphs: [
        "On {{date}}, {{plan}} renews for another year, at {{amount}} before any tax or discount.",
      ],
      button: openBilling,
      footnote: asAnOwner,
      required: ["date", "url"],
    },
  ),
};

type Templates = typeof templates;

export type TemplateName = keyof Templates;

export type Mail = {
  [Name in keyof Templates]: {
    template: Name;
    to: string;
    variables: Record<Templates[Name]["variables"][number], string>;
  };
}[keyof Templates];

/** With an admin's edit in place of the default, as long as that still fits the code's variables. */
export function render({ template: name, variables }: Mail, edited?: Message): Message {
  const missing = templates[name].variables.find((variable) => !(variable in variables));
  if (missing) throw new Error(`The ${name} mail needs {{${missing}}}.`);
  return fill(edited && isUsable(name, edited) ? edited : templates[name], variables);
}

export function isUsable(name: TemplateName, message: Message): boolean {
  return Object.keys(variableProblems(message, templates[name])).length === 0;
}
