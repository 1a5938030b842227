import { waitlistEntries, waitlistSettings } from "@slipway/db/schema";
import { DoorOpen, Hourglass } from "lucide-react";
import { defineResource } from "@/lib/admin/kit/define";
import { email, line, text } from "@/lib/core/fields";
import { marketingTag } from "../schemas";
import { validDays } from "./invitation";
import { defaultWaitlist, inviteFromWaitlist } from "./service";

export const waitlistAdmin = defineResource({
  table: waitlistEntries,
  slug: "waitlist",
  label: "Waitlist",
  description: "Who has asked to be invited. Deleting an entry ends its invitation.",
  icon: Hourglass,
  group: "Inbox",
  fields: ["email", "status", "invitedAt", "createdAt"],
  overrides: {
    email: { schema: email, confidential: true },
    status: { readOnly: true, tones: { invited: "primary", joined: "success" } },
    invitedAt: { readOnly: true, label: "Invited" },
    createdAt: { label: "Asked" },
  },
  search: ["email"],
  filters: ["status"],
  sort: ["-createdAt"],
  create: true,
  actions: {
    invite: {
      description: `They get an email with a link to sign up, which lasts ${validDays} days.`,
      notice: "Invited",
      when: ({ status }) => status !== "joined",
      bulk: true,
      run: inviteFromWaitlist,
    },
  },
  delete: true,
});

const wording = (name: keyof typeof defaultWaitlist, schema = line(120)) => ({
  schema,
  hint: `Default: ${defaultWaitlist[name]}`,
});

export const waitlistSettingsAdmin = defineResource({
  table: waitlistSettings,
  noun: "waitlist settings",
  description: "Whether signing up needs an invitation, and the words on /waitlist.",
  icon: DoorOpen,
  group: "Site",
  fields: ["enabled", "heading", "description", "button", "confirmation"],
  overrides: {
    enabled: {
      label: "By invitation only",
      kind: "boolean",
      options: { true: "Sign-up is by invitation", false: "Sign-up is open" },
      hint: "Every way of signing up then needs an invitation, from the waitlist or to a workspace.",
    },
    heading: wording("heading"),
    description: wording("description", text(500)),
    button: wording("button", line(40)),
    confirmation: wording("confirmation", line(300)),
  },
  title: "enabled",
  single: true,
  edit: true,
  tags: [marketingTag],
});
