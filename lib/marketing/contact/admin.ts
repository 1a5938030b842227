import { contactMessages } from "@slipway/db/schema";
import { Inbox } from "lucide-react";
import { defineResource } from "@/lib/admin/kit/define";

const confidential = { confidential: true };

export const messagesAdmin = defineResource({
  table: contactMessages,
  slug: "messages",
  label: "Messages",
  noun: "message",
  description: "What visitors have sent through the contact form.",
  icon: Inbox,
  group: "Inbox",
  fields: ["name", "email", "message", "read", "createdAt"],
  overrides: {
    name: confidential,
    email: confidential,
    message: confidential,
    read: {
      options: { false: "Unread", true: "Read" },
      kind: "boolean",
      tones: { false: "primary" },
    },
    createdAt: { label: "Received" },
  },
  list: ["name", "read", "message", "createdAt"],
  search: ["name", "email", "message"],
  filters: ["read", "createdAt"],
  sort: ["-createdAt"],
  actions: {
    markAsRead: {
      set: { read: true },
      when: ({ read }) => !read,
      notice: "Marked as read",
      bulk: true,
    },
    markAsUnread: {
      set: { read: false },
      when: ({ read }) => read,
      notice: "Marked as unread",
      bulk: true,
    },
  },
  delete: true,
});
