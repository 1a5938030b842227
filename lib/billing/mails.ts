import { template } from "@/lib/mail/template";

const asAnOwner = "You get this because you are an owner of {{workspace}}.";
const openBilling = { label: "Open billing", url: "{{url}}" };

export const billingMails = {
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
